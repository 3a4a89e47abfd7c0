package dev.mathconst.generator.codegen.vector;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.mathconst.generator.codegen.bulk.Emission;
import dev.mathconst.generator.codegen.bulk.FastPath;
import dev.mathconst.generator.codegen.bulk.Rows;
import dev.mathconst.generator.codegen.bulk.Sequence;
import dev.mathconst.generator.codegen.bulk.Slice;
import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.layout.Scratch;
import dev.mathconst.generator.codegen.print.ScalarBody;
import dev.mathconst.generator.codegen.source.Code;
import dev.mathconst.generator.codegen.source.Element;
import dev.mathconst.generator.codegen.source.Head;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The vector code for one variant of a function: one loop, or for a long program several over working rows. */
final class LaneLoops {
    /**
     * Calls of the API in one method. C2 stops inlining a method that has grown too large, and from there on each vector
     * is an object on the heap.
     */
    private static final int CALL_LIMIT = 88;

    /** The calls of floating-point arithmetic are inlined by force, so there can be more of them. */
    private static final int ARITHMETIC_LIMIT = 110;

    /** A program of more steps or gathers than these is left to the plain loops. */
    private static final int STEP_LIMIT = 4_000;

    private static final int GATHER_LIMIT = 6;

    /**
     * From this release on, C2 gathers well, permutes floats without allocating, and converts floating numbers to integers
     * and masks to another width.
     */
    private static final int CONVERTING_RELEASE = 21;

    private static final List<String> NAMES =
            List.of("i", "in", "out", "from", "to", "length", "scratch", "lane", "left");

    private final ClassLayout layout;
    private final Emission subject;
    private final LaneTables tables;
    private final String stem;
    private final FastPath path;
    private final Species species;
    private final Element element;
    private final int limit;
    private final Map<List<Object>, Step> clamped = new HashMap<>();

    LaneLoops(ClassLayout layout, Emission subject, LaneTables tables, int variant) {
        MachineFunction function = subject.variants().get(variant);
        this.layout = layout;
        this.subject = subject;
        this.tables = tables;
        this.stem = subject.stem(variant);
        this.element = Element.of(subject.type());
        FastPath spelled = LaneSpelling.of(function, subject.ends());
        this.species = new Species(layout, spelled.program());
        this.path = spelled.rewrite((step, operands) ->
                step.with(species.gathers(step) ? List.of(inRange(operands.get(0), step)) : operands));
        this.limit = path.steps().stream()
                        .allMatch(step -> step.type() == path.x().type() && step.operation() != Operation.LOAD)
                ? ARITHMETIC_LIMIT
                : CALL_LIMIT;
    }

    /** A lane that will be redone may hold any index, and a gather throws for one beyond its array. */
    private Step inRange(Step index, Step load) {
        return clamped.computeIfAbsent(
                List.of(index, load.values().size()),
                key -> index.apply(Operation.MAX, index.constant(0))
                        .apply(Operation.MIN, index.constant(load.values().size() - 1)));
    }

    boolean isWorthwhile() {
        return path.steps().size() <= STEP_LIMIT
                && !path.value().operands().isEmpty()
                && path.steps().stream().allMatch(LaneSpelling::isPossible)
                && gathers() <= GATHER_LIMIT;
    }

    private long gathers() {
        return path.steps().stream().filter(species::gathers).count();
    }

    /** The conditions on the machine under which a step would not be an instruction. The plain loops are faster then. */
    List<CodeBlock> obstacles() {
        int bits = species.leastBits();
        boolean converts = gathers() > 0;
        for (Step step : path.steps()) {
            MachineType from = step.operand(0).type();
            converts |= resizesMask(step) || (step.operation() == Operation.LOAD && !Species.isWide(step.type()));
            if (step.operation() == Operation.CONVERT
                    && from.isFloating() != step.type().isFloating()) {
                converts |= from.isFloating();
                bits = from == MachineType.LONG || step.type() == MachineType.LONG ? 512 : bits;
            }
        }
        List<CodeBlock> obstacles = new ArrayList<>();
        if (bits > 0) {
            obstacles.add(CodeBlock.of("$L < $L", species.bits(), bits));
        }
        if (converts) {
            obstacles.add(CodeBlock.of("$L < $L", species.release(), CONVERTING_RELEASE));
        }
        return obstacles;
    }

    private static boolean resizesMask(Step step) {
        return step.operands().stream()
                .anyMatch(operand -> operand.type() == MachineType.MASK
                        && Species.isWide(LanePrinter.lanes(operand)) != Species.isWide(LanePrinter.lanes(step)));
    }

    boolean needsScratch() {
        return gathers() > 0 || calls(path.steps()) > limit;
    }

    private int calls(List<Step> steps) {
        return steps.stream()
                .mapToInt(step ->
                        step.operation() == Operation.LOAD ? 3 * (species.gathers(step) ? 1 : species.parts(step)) : 1)
                .sum();
    }

    /** Slices of about equal length within the limit, each cut where few values are alive. */
    private List<Slice> slices() {
        List<Step> steps = path.steps();
        Sequence sequence = new Sequence(steps, results());
        List<Slice> slices = new ArrayList<>();
        for (int first = 0; first < steps.size(); ) {
            int left = calls(steps.subList(first, steps.size()));
            int even = left / ((left - 1) / limit + 1);
            Slice best = sequence.slice(first, steps.size());
            int fewest = Integer.MAX_VALUE;
            for (int end = first + 1; left > limit && calls(steps.subList(first, end)) <= limit; end++) {
                Slice slice = sequence.slice(first, end);
                int cost = 2 * slice.outputs().size() + Math.abs(calls(slice.steps()) - even);
                if (cost < fewest) {
                    fewest = cost;
                    best = slice;
                }
            }
            slices.add(best);
            first += best.steps().size();
        }
        return slices;
    }

    private List<Step> results() {
        return Stream.concat(Stream.of(path.value()), Stream.ofNullable(path.hard()))
                .toList();
    }

    /**
     * Adds the loops to the helper, and returns statements that evaluate {@code length} arguments from {@code outOffset}.
     * {@code scalar} names the scalar method.
     */
    Code statements(CodeBlock scalar) {
        List<Slice> slices = new ArrayList<>(slices());
        Slice last = slices.remove(slices.size() - 1);
        Set<Step> read = new LinkedHashSet<>(last.inputs());
        results().stream().filter(result -> !last.steps().contains(result)).forEach(read::add);
        read.addAll(path.patched() ? List.of(path.x()) : List.of());
        slices.add(new Slice(List.copyOf(read), last.steps(), List.of()));
        Rows rows = new Rows(slices);
        Code calls = new Code();
        for (int k = 0; k < slices.size(); k++) {
            calls.add(addLoop(slices.get(k), rows, stem + (slices.size() == 1 ? "" : "Pass" + (k + 1)), scalar));
        }
        ScalarBody.charge(subject.helper(), path.steps());
        Code code = new Code().line("int end = outOffset + length - length % $L;", species.lanes());
        if (slices.size() == 1) {
            code.line("int from = outOffset;\nint to = end;");
        } else {
            calls = rows.declarations(layout.scratch())
                    .open("for (int from = outOffset, to; from < end; from = to)")
                    .line("to = from + $T.min($L, end - from);", Math.class, Scratch.BLOCK / 2)
                    .add(calls)
                    .close();
        }
        return code.add(needsScratch() ? layout.scratch().borrowed(calls) : calls)
                .open("for (int i = end; i < outOffset + length; i++)")
                .line("out[i] = $L(in[i]);", scalar)
                .close();
    }

    /** Adds the method for a slice, and returns its call. The slice without outputs writes the results. */
    private Code addLoop(Slice slice, Rows rows, String name, CodeBlock scalar) {
        boolean last = slice.outputs().isEmpty();
        List<Step> kept =
                slice.inputs().stream().filter(input -> !input.equals(path.x())).toList();
        Set<Rows.WorkingRow> used = new LinkedHashSet<>();
        kept.forEach(input -> used.add(rows.of(input)));
        kept.forEach(input -> rows.readBy(slice, input));
        slice.outputs().forEach(output -> used.add(rows.write(output)));
        Code body = new Code();
        LanePrinter printer = new LanePrinter(body, species, species::of, tables)
                .reserving(NAMES)
                .reserving(used.stream().map(Rows.WorkingRow::name).toList());
        Head head = Head.of(TypeName.VOID, name);
        if (kept.size() < slice.inputs().size()) {
            printer.load(path.x(), "in", "i");
            head = head.with(element.array(1), "in");
        }
        kept.forEach(input -> printer.load(input, rows.of(input).name(), "i - from"));
        printer.print(rareMaskFirst(slice.steps()), last ? results() : slice.outputs());
        for (Step output : slice.outputs()) {
            body.line(
                    "$L.intoArray($L, i - from);",
                    printer.vector(output),
                    rows.of(output).name());
        }
        if (last) {
            store(body, printer, scalar);
            head = head.with(element.array(1), "out");
        }
        if (slice.steps().stream().anyMatch(species::gathers)) {
            layout.scratch().needPlaces();
            head = head.with(layout.scratch().type(), "scratch");
        }
        StringJoiner arguments = new StringJoiner(", ");
        head.parameters().forEach(parameter -> arguments.add(parameter.name()));
        for (Rows.WorkingRow row : used) {
            head = head.with(row.array(), row.name());
            arguments.add(row.source());
        }
        subject.helper()
                .add(new Code()
                        .open("for (int i = from; i < to; i += $L)", species.lanes())
                        .add(body)
                        .close()
                        .as(head.with(TypeName.INT, "from", "to")));
        return new Code().line("$L.$L($L, from, to);", subject.helper().name(), name, arguments);
    }

    /** Late in a long method, C2 17 no longer inlines the operations on masks. */
    private List<Step> rareMaskFirst(List<Step> steps) {
        Step rare = path.hard();
        Set<Step> early = new HashSet<>(rare == null ? List.of() : new Program(List.of(path.x()), rare).steps());
        return steps.stream()
                .sorted(Comparator.comparing(step -> !early.contains(step)))
                .toList();
    }

    /**
     * A rare lane gets its argument first, since {@code in} may be {@code out}, and then the scalar method's result. One
     * call here that is no instruction, as {@code toLong} is none on JDK 17, would make every round allocate.
     */
    private void store(Code body, LanePrinter printer, CodeBlock scalar) {
        CodeBlock value = printer.vector(path.value());
        Step rare = path.hard();
        if (rare == null) {
            body.line("$L.intoArray(out, i);", value);
            return;
        }
        MachineType bits = Species.integers(LanePrinter.lanes(rare));
        MachineType blended =
                Species.isWide(bits) ? MachineType.DOUBLE : path.x().type();
        Step mixed = rare.select(path.x().convert(blended), path.value().convert(blended))
                .convert(path.x().type());
        body.line(
                """
                if ($1L.anyTrue()) {
                    $2L.intoArray(out, i);
                    long left = $3T.zero($4L)
                            .blend($3T.fromArray($4L, $5L, 0), $6L)
                            .reduceLanes($7T.OR);
                    for (; left != 0; left &= left - 1) {
                        int lane = i + $8T.numberOfTrailingZeros(left);
                        out[lane] = $9L(out[lane]);
                    }
                } else {
                    $10L.intoArray(out, i);
                }
                """,
                printer.vector(rare),
                printer.vector(mixed),
                Species.vector(bits),
                species.of(bits),
                species.laneBits(bits),
                printer.mask(rare, bits),
                Species.OPERATORS,
                Long.class,
                scalar,
                value);
    }

    /**
     * Statements that return the value for a vector x of any species, unless a lane is rare. Null if the steps need
     * vectors of two widths, a table or several methods.
     */
    @Nullable
    Code direct() {
        MachineType type = path.x().type();
        boolean simple = path.steps().stream()
                .allMatch(step -> step.operation() != Operation.LOAD
                        && Species.isWide(LanePrinter.lanes(step)) == Species.isWide(type));
        if (!simple || needsScratch() || !obstacles().isEmpty()) {
            return null;
        }
        Code code = new Code();
        LanePrinter printer = new LanePrinter(
                        code,
                        species,
                        lanes -> CodeBlock.of(
                                lanes == type
                                        ? "x.species()"
                                        : "x.reinterpretAs" + Species.word(lanes) + "s().species()"),
                        tables)
                .reserving(List.of("lanes"));
        printer.given(path.x(), "x");
        Step rare = path.hard();
        printer.print(rareMaskFirst(path.steps()), rare == null ? List.of() : results());
        if (rare == null) {
            return code.line("return $L;", printer.vector(path.value()));
        }
        return code.open("if (!$L.anyTrue())", printer.vector(rare))
                .line("return $L;", printer.vector(path.value()))
                .close();
    }

    boolean hasRareLanes() {
        return path.patched();
    }
}
