package dev.mathconst.generator.driver.cache;

import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.program.StepOrder;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a record of the model as bytes, which {@link ModelReader} reads. */
// A file is read only by the build that wrote it.
@SuppressWarnings("EnumOrdinal")
final class ModelWriter {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final DataOutputStream out = new DataOutputStream(bytes);
    private final Map<Step, Integer> steps = new HashMap<>();

    private ModelWriter() {}

    /** @throws IOException if the record holds a value of no {@link Tag} */
    static byte[] bytesOf(Record root) throws IOException {
        ModelWriter survey = new ModelWriter();
        survey.write(root);
        List<Step> ordered = StepOrder.of(survey.steps.keySet());
        ModelWriter writer = new ModelWriter();
        writer.out.writeInt(ordered.size());
        for (Step step : ordered) {
            writer.write(StoredStep.of(step));
            writer.steps.put(step, writer.steps.size());
        }
        writer.write(root);
        return writer.bytes.toByteArray();
    }

    private DataOutputStream start(Tag tag) throws IOException {
        out.writeByte(tag.ordinal());
        return out;
    }

    private void write(@Nullable Object value) throws IOException {
        if (value == null) {
            start(Tag.NULL);
        } else if (value instanceof Boolean flag) {
            start(Tag.BOOLEAN).writeBoolean(flag);
        } else if (value instanceof Number number) {
            writeNumber(number);
        } else if (value instanceof String text) {
            start(Tag.STRING).writeInt(text.length());
            out.writeChars(text);
        } else if (value instanceof Rational fraction) {
            writeParts(Tag.RATIONAL, List.of(fraction.numerator(), fraction.denominator()));
        } else if (value instanceof List<?> list) {
            writeParts(Tag.LIST, list);
        } else if (value instanceof Set<?> set) {
            writeParts(Tag.SET, set);
        } else if (value instanceof Enum<?> constant) {
            start(Tag.ENUM).writeUTF(constant.getDeclaringClass().getName());
            out.writeInt(constant.ordinal());
        } else if (value instanceof Record record) {
            writeRecord(record);
        } else if (value instanceof Routine routine) {
            writeParts(
                    Tag.ROUTINE,
                    List.of(routine.type(), routine.pieces(), routine.recipe(), routine.fma(), routine.outside()));
        } else if (value instanceof Step step) {
            start(Tag.STEP).writeInt(steps.computeIfAbsent(step, unseen -> -1));
        } else {
            throw new IOException("no tag for " + value.getClass());
        }
    }

    private void writeNumber(Number number) throws IOException {
        if (number instanceof Integer whole) {
            start(Tag.INT).writeInt(whole);
        } else if (number instanceof Long whole) {
            start(Tag.LONG).writeLong(whole);
        } else if (number instanceof Float real) {
            start(Tag.FLOAT).writeInt(Float.floatToRawIntBits(real));
        } else if (number instanceof Double real) {
            start(Tag.DOUBLE).writeLong(Double.doubleToRawLongBits(real));
        } else if (number instanceof BigInteger whole) {
            byte[] digits = whole.toByteArray();
            start(Tag.BIG_INTEGER).writeInt(digits.length);
            out.write(digits);
        } else if (number instanceof BigDecimal decimal) {
            writeParts(Tag.BIG_DECIMAL, List.of(decimal.unscaledValue(), decimal.scale()));
        } else {
            throw new IOException("no tag for " + number.getClass());
        }
    }

    private void writeParts(Tag tag, Collection<?> parts) throws IOException {
        start(tag).writeInt(parts.size());
        for (Object part : parts) {
            write(part);
        }
    }

    private void writeRecord(Record record) throws IOException {
        start(Tag.RECORD).writeUTF(record.getClass().getName());
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                write(component.getAccessor().invoke(record));
            } catch (ReflectiveOperationException e) {
                throw new IOException(e);
            }
        }
    }
}
