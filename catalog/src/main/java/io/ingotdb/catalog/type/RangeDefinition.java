package io.ingotdb.catalog.type;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Dependency.Kind;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.RangeType;
import java.util.List;
import java.util.stream.Stream;

/** A range type and its multirange type, with the routines that construct their values. */
public record RangeDefinition(Header header, RangeType type, String multirangeName, List<Integer> constructors)
        implements TypeDefinition {
    @Override
    public List<SqlType> types() {
        return Stream.of(type, type.multirange())
                .flatMap(each -> TypeDefinition.withArray(each).stream())
                .toList();
    }

    @Override
    public String nameOf(SqlType defined) {
        return defined instanceof MultirangeType ? multirangeName : TypeDefinition.super.nameOf(defined);
    }

    @Override
    public RangeDefinition withHeader(Header newHeader) {
        return new RangeDefinition(newHeader, type, multirangeName, constructors);
    }

    @Override
    public void declare(Dependencies needs) {
        needs.on(header.parent(), type.subtype().oid());
        for (int routine : constructors) {
            needs.add(Address.of(routine), needs.self(), Kind.INTERNAL);
        }
    }
}
