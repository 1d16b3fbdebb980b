package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The SQL/XML constructors and predicates. XMLEXISTS is an ordinary call. */
public sealed interface XmlExpression extends Expression {
    @Override
    default <R> R accept(Visitor<R> visitor) {
        return visitor.visitXml(this);
    }

    /** The keyword that it starts with, which names its column. */
    @Nullable
    String keyword();

    /** {@code value [AS label]} */
    record Labelled(Expression value, @Nullable String label) {}

    /** The STANDALONE clause of XMLROOT. */
    enum Standalone {
        YES,
        NO,
        NO_VALUE,
        OMITTED
    }

    /** A column of XMLTABLE. One FOR ORDINALITY is an integer with no other clause. */
    record Column(
            TypeName.Field field,
            boolean forOrdinality,
            @Nullable Expression path,
            @Nullable Expression fallback,
            boolean notNull) {}

    record Concat(List<Expression> operands, int position) implements XmlExpression {
        @Override
        public String keyword() {
            return "xmlconcat";
        }
    }

    record Element(String name, List<Labelled> attributes, List<Expression> content, int position)
            implements XmlExpression {
        @Override
        public String keyword() {
            return "xmlelement";
        }
    }

    record Forest(List<Labelled> elements, int position) implements XmlExpression {
        @Override
        public String keyword() {
            return "xmlforest";
        }
    }

    record Parse(boolean asDocument, Expression text, boolean preservesWhitespace, int position)
            implements XmlExpression {
        @Override
        public String keyword() {
            return "xmlparse";
        }
    }

    record Instruction(String target, @Nullable Expression content, int position) implements XmlExpression {
        @Override
        public String keyword() {
            return "xmlpi";
        }
    }

    record Root(Expression operand, Expression version, Standalone standalone, int position) implements XmlExpression {
        @Override
        public String keyword() {
            return "xmlroot";
        }
    }

    record Serialize(boolean asDocument, Expression operand, TypeName type, boolean indents, int position)
            implements XmlExpression {
        @Override
        public String keyword() {
            return "xmlserialize";
        }
    }

    record IsDocument(Expression operand, int position) implements XmlExpression {
        @Override
        public @Nullable String keyword() {
            return null;
        }
    }

    record Table(List<Labelled> namespaces, Expression rowPath, Expression document, List<Column> columns, int position)
            implements XmlExpression {
        @Override
        public String keyword() {
            return "xmltable";
        }
    }
}
