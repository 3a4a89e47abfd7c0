package dev.mathconst.generator.driver.cache;

/** The kinds of value that a cache file holds. Each value starts with the ordinal of its kind. */
enum Tag {
    NULL,
    BOOLEAN,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    STRING,
    BIG_INTEGER,
    BIG_DECIMAL,
    RATIONAL,
    LIST,
    SET,
    /** A constant of one of the generator's enums. */
    ENUM,
    /** One of the generator's records, by its components. */
    RECORD,
    ROUTINE,
    /** The index of a step in the list at the start of the file. */
    STEP
}
