package io.ingotdb.types.extension;

import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.VersionedTextType;
import java.util.function.Function;

/** {@code lquery} and {@code ltxtquery}. Values are {@link LabelQuery}s. */
public final class LabelQueryType extends VersionedTextType implements ExtensionType {
    private final Function<String, LabelQuery> parser;

    private LabelQueryType(TypeHeader header, Function<String, LabelQuery> parser) {
        super(header);
        this.parser = parser;
    }

    public static SqlType ofLevels(TypeHeader header) {
        return new LabelQueryType(header, LabelQuery::ofLevels);
    }

    public static SqlType ofWords(TypeHeader header) {
        return new LabelQueryType(header, LabelQuery::ofWords);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(LabelQuery.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
    }

    @Override
    public boolean hasEquality() {
        return false;
    }

    @Override
    public Object read(String text, Environment environment) {
        return Rejection.catching(() -> parser.apply(text));
    }
}
