package io.ingotdb.functions.extension;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.SearchObject;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.functions.registry.FunctionIndex;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntSupplier;

/** An extension that can be installed: what it brings besides the functions and operators that are marked as part of it.
 *
 * @param types makes each of its types, by name
 * @param operatorClasses for each access method, the names of those that an index may ask for
 */
public record Bundle(
        String name,
        String version,
        String comment,
        Map<String, Function<TypeHeader, SqlType>> types,
        List<Cast> casts,
        Map<String, List<String>> operatorClasses) {
    /** A cast between types with these catalog names, by one of the extension's functions, or by none if the values are the same. */
    record Cast(String source, String target, CastContext context, String function) {}
    /** The definition of a type that Java code implements. */
    public record BaseType(Header header, SqlType type) implements TypeDefinition {
        @Override
        public List<SqlType> types() {
            return TypeDefinition.withArray(type);
        }

        @Override
        public BaseType withHeader(Header newHeader) {
            return new BaseType(newHeader, type);
        }
    }

    SqlType type(int oid, int arrayOid, String typeName) {
        return requireNonNull(types.get(typeName))
                .apply(TypeHeader.user(oid, arrayOid, typeName, TypeCategory.USER, TypeHeader.VARIABLE));
    }
    /** The objects of one installation, in an order in which they can be added to a catalog. */
    public List<CatalogObject> members(int schema, int owner, IntSupplier oids) {
        Function<String, Header> headers = objectName -> new Header(oids.getAsInt(), schema, objectName, owner);
        List<CatalogObject> members = new ArrayList<>();
        Map<String, SqlType> ownTypes = new HashMap<>();
        new TreeSet<>(types.keySet()).forEach(typeName -> {
            Header header = headers.apply(typeName);
            BaseType definition = new BaseType(header, type(header.oid(), oids.getAsInt(), typeName));
            definition.types().forEach(type -> ownTypes.put(type.name(), type));
            members.add(definition);
        });
        members.addAll(new FunctionIndex(FunctionIndex.FUNCTIONS).partsOf(name, ownTypes, headers));
        if (name.equals("unaccent")) {
            SearchObject template = new SearchObject.Template(headers.apply(name), SearchObject.Algorithm.UNACCENT);
            members.addAll(List.of(
                    template, new SearchObject.Dictionary(headers.apply(name), template.oid(), Map.of("rules", name))));
        }
        for (Cast cast : casts) {
            SqlType source = ownTypes.getOrDefault(cast.source(), Types.byName(cast.source()));
            SqlType target = ownTypes.getOrDefault(cast.target(), Types.byName(cast.target()));
            int function = members.stream()
                    .filter(member -> member instanceof Routine routine
                            && routine.name().equals(cast.function())
                            && routine.inputTypes().equals(List.of(source)))
                    .mapToInt(CatalogObject::oid)
                    .findAny()
                    .orElse(0);
            members.add(new UserCast(
                    headers.apply("").withParent(0),
                    requireNonNull(source),
                    requireNonNull(target),
                    cast.context(),
                    function,
                    false));
        }
        return members;
    }
}
