package io.ingotdb.parser.tree;

/** The kinds of object that statements name, each with the form of its {@link ObjectName}. */
public enum ObjectKind {
    ACCESS_METHOD(Form.SIMPLE),
    AGGREGATE(Form.AGGREGATE),
    CAST(Form.CAST),
    COLLATION(Form.QUALIFIED),
    COLUMN(Form.QUALIFIED),
    CONSTRAINT(Form.ON_TABLE),
    CONVERSION(Form.QUALIFIED),
    DATABASE(Form.SIMPLE),
    DOMAIN(Form.TYPE),
    DOMAIN_CONSTRAINT(Form.ON_TABLE),
    EVENT_TRIGGER(Form.SIMPLE),
    EXTENSION(Form.SIMPLE),
    FOREIGN_DATA_WRAPPER(Form.SIMPLE),
    FOREIGN_TABLE(Form.QUALIFIED),
    FUNCTION(Form.ROUTINE),
    INDEX(Form.QUALIFIED),
    LANGUAGE(Form.SIMPLE),
    LARGE_OBJECT(Form.NUMBER),
    MATERIALIZED_VIEW(Form.QUALIFIED),
    OPERATOR_CLASS(Form.USING_METHOD),
    OPERATOR_FAMILY(Form.USING_METHOD),
    OPERATOR(Form.OPERATOR),
    PARAMETER(Form.QUALIFIED),
    POLICY(Form.ON_TABLE),
    PROCEDURE(Form.ROUTINE),
    PUBLICATION(Form.SIMPLE),
    ROLE(Form.SIMPLE),
    ROUTINE(Form.ROUTINE),
    RULE(Form.ON_TABLE),
    SCHEMA(Form.SIMPLE),
    SEQUENCE(Form.QUALIFIED),
    SERVER(Form.SIMPLE),
    STATISTICS(Form.QUALIFIED),
    SUBSCRIPTION(Form.SIMPLE),
    TABLE(Form.QUALIFIED),
    TABLESPACE(Form.SIMPLE),
    TEXT_SEARCH_CONFIGURATION(Form.QUALIFIED),
    TEXT_SEARCH_DICTIONARY(Form.QUALIFIED),
    TEXT_SEARCH_PARSER(Form.QUALIFIED),
    TEXT_SEARCH_TEMPLATE(Form.QUALIFIED),
    TRANSFORM(Form.TRANSFORM),
    TRIGGER(Form.ON_TABLE),
    TYPE(Form.TYPE),
    USER_MAPPING(Form.USER_MAPPING),
    VIEW(Form.QUALIFIED);

    /** How an object is named. The forms without a comment give an {@link ObjectName.Named}. */
    public enum Form {
        SIMPLE,
        QUALIFIED,
        NUMBER,
        /** An {@link ObjectName.Member} of a table or domain. */
        ON_TABLE,
        /** An {@link ObjectName.Member} of an access method. */
        USING_METHOD,
        /** An {@link ObjectName.Member} of a server, named after the role. */
        USER_MAPPING,
        /** An {@link ObjectName.Member} of a type, named after the language. */
        TRANSFORM,
        /** An {@link ObjectName.Type}. */
        TYPE,
        /** An {@link ObjectName.Routine}. */
        ROUTINE,
        /** An {@link ObjectName.Routine}. */
        AGGREGATE,
        /** An {@link ObjectName.Operator}. */
        OPERATOR,
        /** An {@link ObjectName.Cast}. */
        CAST
    }

    private final Form form;

    ObjectKind(Form form) {
        this.form = form;
    }

    public Form form() {
        return form;
    }

    /** The kind's keywords, such as {@code MATERIALIZED VIEW}. */
    public String keywords() {
        return name().replace('_', ' ');
    }
}
