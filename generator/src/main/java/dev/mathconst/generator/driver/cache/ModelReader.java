package dev.mathconst.generator.driver.cache;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Recipe;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.program.Step;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ModelWriter} wrote. It makes no object but the generator's own records, and plain values. */
// A file is read only by the build that wrote it.
@SuppressWarnings("EnumOrdinal")
final class ModelReader {
    /** The generator's root package, wherever a build has moved it to. */
    private static final String OURS = ModelReader.class.getPackageName().replace("driver.cache", "");

    private final DataInputStream in;
    private final List<Step> steps = new ArrayList<>();

    private ModelReader(DataInputStream in) {
        this.in = in;
    }

    /** @throws IOException if the bytes are no such record */
    static <T extends Record> T read(DataInputStream in, Class<T> type) throws IOException {
        ModelReader reader = new ModelReader(in);
        try {
            for (int left = in.readInt(); left > 0; left--) {
                reader.steps.add(reader.read(StoredStep.class).rebuild());
            }
            return reader.read(type);
        } catch (ReflectiveOperationException
                | ClassCastException
                | IndexOutOfBoundsException
                | IllegalArgumentException e) {
            throw new IOException(e);
        }
    }

    private <T> T read(Class<T> type) throws IOException, ReflectiveOperationException {
        Object value = read();
        if (value == null) {
            throw new IOException("a value is missing");
        }
        return type.cast(value);
    }

    private @Nullable Object read() throws IOException, ReflectiveOperationException {
        return switch (Tag.values()[in.readByte()]) {
            case NULL -> null;
            case BOOLEAN -> in.readBoolean();
            case INT -> in.readInt();
            case LONG -> in.readLong();
            case FLOAT -> in.readFloat();
            case DOUBLE -> in.readDouble();
            case STRING ->
                ByteBuffer.wrap(in.readNBytes(Character.BYTES * in.readInt()))
                        .asCharBuffer()
                        .toString();
            case BIG_INTEGER -> new BigInteger(in.readNBytes(in.readInt()));
            case BIG_DECIMAL -> {
                List<Object> parts = parts();
                yield new BigDecimal((BigInteger) parts.get(0), (Integer) parts.get(1));
            }
            case RATIONAL -> {
                List<Object> parts = parts();
                yield Rational.of((BigInteger) parts.get(0), (BigInteger) parts.get(1));
            }
            case LIST -> parts();
            case SET -> new LinkedHashSet<>(parts());
            case ENUM -> ours(Enum.class).getEnumConstants()[in.readInt()];
            case RECORD -> record(ours(Record.class));
            case ROUTINE -> routine(parts());
            case STEP -> steps.get(in.readInt());
        };
    }

    private List<Object> parts() throws IOException, ReflectiveOperationException {
        List<Object> parts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            parts.add(read(Object.class));
        }
        return List.copyOf(parts);
    }

    private Class<?> ours(Class<?> kind) throws IOException, ClassNotFoundException {
        String name = in.readUTF();
        if (!name.startsWith(OURS)) {
            throw new IOException(name + " is not the generator's");
        }
        return Class.forName(name, false, ModelReader.class.getClassLoader()).asSubclass(kind);
    }

    private Object record(Class<?> type) throws IOException, ReflectiveOperationException {
        Class<?>[] types = Stream.of(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        @Nullable Object[] components = new @Nullable Object[types.length];
        for (int k = 0; k < types.length; k++) {
            components[k] = read();
        }
        return type.getDeclaredConstructor(types).newInstance(components);
    }

    private static Routine routine(List<Object> parts) {
        return Routine.of(
                (FloatType) parts.get(0),
                ((List<?>) parts.get(1)).stream().map(Piece.class::cast).toList(),
                (Recipe) parts.get(2),
                (Fma) parts.get(3),
                (Outside) parts.get(4));
    }
}
