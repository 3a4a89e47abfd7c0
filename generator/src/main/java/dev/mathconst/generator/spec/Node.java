package dev.mathconst.generator.spec;

import java.util.List;

/**
 * A spec as a front end found it, in the shape of the TOML form. Keys may be in any letter case, and in camel case:
 * {@code maxError} is {@code max_error}. A front end leaves out what the user did not write, and checks nothing.
 */
public sealed interface Node {
    /** The text at which a message about this node points. */
    Text place();

    /** A string, or a number or Boolean as it was written. */
    record Scalar(Text place) implements Node {}

    /** An array. */
    record Array(Text place, List<Node> items) implements Node {
        public Array {
            items = List.copyOf(items);
        }
    }

    /** Keys with their values, in the order written. A key may be there twice; the builder reports that. */
    record Group(Text place, List<Member> members) implements Node {
        public Group {
            members = List.copyOf(members);
        }
    }

    /** A key with its value. */
    record Member(Text key, Node value) {
        /** A scalar under a key that the user did not write as a text of its own. */
        public static Member of(String key, Text value) {
            return new Member(Text.of(key, value.origin()), new Scalar(value));
        }

        /**
         * A member of {@code constants} from one line: {@code "pi"}, {@code "LOG_TWO_PI = log(2*pi)"} or {@code "long N
         * = 2^40"}. The builder reports what is wrong with it.
         */
        public static Member declaration(Text line) {
            return Declarations.read(line);
        }
    }
}
