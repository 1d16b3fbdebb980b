package io.ingotdb.types.builtin;

import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;

/** A type that only appears in the signatures of functions. */
class PseudoType extends SqlType {
    PseudoType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Object.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
    }

    @Override
    public boolean hasEquality() {
        return false;
    }

    @Override
    public Object read(String text, Environment environment) {
        return Rejection.of(SqlState.FEATURE_NOT_SUPPORTED, "cannot accept a value of type %s", name());
    }

    @Override
    public String format(Object value, Environment environment) {
        throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot display a value of type %s", name());
    }
}
