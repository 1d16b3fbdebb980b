package io.ingotdb.types;

import java.util.List;

/** A handle on a named row type. Its fields can change, so they come from the environment. */
public final class CompositeType extends RowType {
    public CompositeType(int oid, int arrayOid, String name) {
        super(TypeHeader.user(oid, arrayOid, name, "record_", TypeCategory.COMPOSITE, TypeHeader.VARIABLE));
    }

    @Override
    protected List<Field> declaredFields(Environment environment) {
        return environment.fields(this);
    }
}
