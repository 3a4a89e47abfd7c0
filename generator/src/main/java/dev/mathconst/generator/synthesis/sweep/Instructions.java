package dev.mathconst.generator.synthesis.sweep;

import dev.mathconst.generator.synthesis.program.MachineType;
import java.util.Arrays;

/** The bytecode of one method, as it is written. An operation on a type is that on int plus the type's offset. */
final class Instructions {
    static final int ICONST_0 = 3;
    static final int ICONST_1 = 4;
    static final int ALOAD = 25;
    static final int IALOAD = 46;
    static final int AALOAD = 50;
    static final int ASTORE = 58;
    static final int DASTORE = 82;
    static final int IADD = 96;
    static final int ISUB = 100;
    static final int IMUL = 104;
    static final int IDIV = 108;
    static final int INEG = 116;
    static final int ISHL = 120;
    static final int ISHR = 122;
    static final int IUSHR = 124;
    static final int IAND = 126;
    static final int IOR = 128;
    static final int IXOR = 130;
    static final int LCMP = 148;
    static final int FCMPG = 150;
    static final int DCMPG = 152;
    static final int IFEQ = 153;
    static final int IFNE = 154;
    static final int IFGE = 156;
    static final int IFGT = 157;
    static final int IF_ICMPGE = 162;
    static final int GOTO = 167;
    static final int RETURN = 177;
    static final int CHECKCAST = 192;

    /** From a jump on one int to the same jump on the order of two. */
    static final int ON_TWO_INTS = 6;

    private static final int LDC_W = 19;
    private static final int LDC2_W = 20;
    private static final int ILOAD = 21;
    private static final int ISTORE = 54;
    private static final int I2L = 133;
    private static final int INVOKESTATIC = 184;
    private static final int WIDE = 196;

    private final ClassFile file;
    private byte[] code = new byte[256];
    private int length;

    Instructions(ClassFile file) {
        this.file = file;
    }

    static char descriptor(MachineType type) {
        return "IJFD".charAt(offset(type));
    }

    private static int offset(MachineType type) {
        return switch (type) {
            case INT, MASK -> 0;
            case LONG -> 1;
            case FLOAT -> 2;
            case DOUBLE -> 3;
        };
    }

    int length() {
        return length;
    }

    byte[] bytes() {
        return Arrays.copyOf(code, length);
    }

    void add(int opcode) {
        code = length < code.length ? code : Arrays.copyOf(code, 2 * length);
        code[length++] = (byte) opcode;
    }

    void add(int intOpcode, MachineType type) {
        add(intOpcode + offset(type));
    }

    void add(int opcode, int operand) {
        add(opcode);
        add(operand >> 8);
        add(operand);
    }

    void push(MachineType type, Number value) {
        add(offset(type) % 2 == 0 ? LDC_W : LDC2_W, file.constant(type, value));
    }

    void load(MachineType type, int slot) {
        variable(ILOAD + offset(type), slot);
    }

    void store(MachineType type, int slot) {
        variable(ISTORE + offset(type), slot);
    }

    void variable(int opcode, int slot) {
        if (slot > 255) {
            add(WIDE);
            add(opcode, slot);
        } else {
            add(opcode);
            add(slot);
        }
    }

    void convert(MachineType from, MachineType to) {
        int source = offset(from);
        int target = offset(to);
        if (source != target) {
            add(I2L + 3 * source + (target > source ? target - 1 : target));
        }
    }

    /** Calls a static method of a class in {@code java.lang}. */
    void call(String owner, String name, String descriptor) {
        add(INVOKESTATIC, file.method(owner, name, descriptor));
    }

    /** A jump forward, whose target {@link #land} sets. */
    int jump(int opcode) {
        add(opcode, 0);
        return length - 3;
    }

    void land(int jump) {
        code[jump + 1] = (byte) ((length - jump) >> 8);
        code[jump + 2] = (byte) (length - jump);
    }
}
