
// Draws each figure.chart from the data inside it, and again when its width or the colour scheme changes.
(() => {
  const HEIGHT = 230;
  const colour = name => () => getComputedStyle(document.documentElement).getPropertyValue("--" + name);
  const brief = value => value == null ? "" : String(Number(value.toPrecision(5)));

  const axis = more => ({
    stroke: colour("muted"),
    grid: {stroke: colour("rule"), width: 1},
    ticks: {show: false},
    values: (plot, ticks) => ticks.map(tick => String(Number(tick.toPrecision(10)))),
    ...more,
  });

  const series = ({label, look}) => ({
    label,
    stroke: colour(look),
    value: (plot, value) => brief(value),
    ...(look === "dots"
      ? {paths: () => null, points: {show: true, size: 2.5, width: 0, fill: colour(look)}}
      : {width: 1.5, points: {show: false}}),
  });

  // The bound is one series, so that it has one entry in the legend; its mirror image is drawn beside it.
  const mirror = bound => plot => {
    const {ctx, bbox} = plot;
    const y = plot.valToPos(-bound, "y", true);
    ctx.save();
    ctx.strokeStyle = colour("bound")();
    ctx.lineWidth = devicePixelRatio;
    ctx.setLineDash([6, 4]);
    ctx.beginPath();
    ctx.moveTo(bbox.left, y);
    ctx.lineTo(bbox.left + bbox.width, y);
    ctx.stroke();
    ctx.restore();
  };

  const draw = figure => {
    const chart = JSON.parse(figure.querySelector("script").textContent);
    const data = [chart.arguments, ...chart.series.map(curve => curve.values)];
    const options = {
      width: figure.clientWidth,
      height: HEIGHT,
      pxAlign: false,
      scales: {x: {time: false}},
      axes: [axis({label: chart.across, labelFont: "12px system-ui", labelSize: 18, size: 24}), axis({size: 54})],
      series: [{label: "at", value: (plot, value) => brief(value)}, ...chart.series.map(series)],
    };
    if (chart.bound > 0) {
      data.push(chart.arguments.map(() => chart.bound));
      options.series.push({...series({label: "bound", look: "bound"}), width: 1, dash: [6, 4]});
      options.scales.y = {range: (plot, low, high) => {
        const reach = 1.1 * Math.max(chart.bound, -low, high);
        return [-reach, reach];
      }};
      options.hooks = {draw: [mirror(chart.bound)]};
    }
    return new uPlot(options, data, figure);
  };

  const plots = new Map();
  for (const figure of document.querySelectorAll("figure.chart")) {
    plots.set(figure, draw(figure));
  }
  const resized = new ResizeObserver(entries => {
    for (const {target} of entries) {
      if (plots.get(target).width !== target.clientWidth) {
        plots.get(target).setSize({width: target.clientWidth, height: HEIGHT});
      }
    }
  });
  plots.forEach((plot, figure) => resized.observe(figure));
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
    plots.forEach((plot, figure) => {
      plot.destroy();
      plots.set(figure, draw(figure));
    });
  });
})();
