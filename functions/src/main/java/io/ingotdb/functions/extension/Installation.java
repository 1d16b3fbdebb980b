package io.ingotdb.functions.extension;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.remote.ForeignWrapper;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.functions.registry.FunctionIndex;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;

/** Makes the catalog objects of one extension in one schema. */
public final class Installation {
    private final Bundle bundle;
    private final int schema;
    private final IntSupplier oids;
    private final FunctionIndex index = FunctionIndex.ofExtensions();
    private final Map<String, SqlType> types = new HashMap<>();
    private final List<CatalogObject> existing;
    private final List<CatalogObject> added = new ArrayList<>();

    /** The existing objects are those that the extension has already, and those of the extension that it requires. */
    public Installation(Bundle bundle, int schema, List<CatalogObject> existing, IntSupplier oids) {
        this.bundle = bundle;
        this.schema = schema;
        this.existing = existing;
        this.oids = oids;
        for (CatalogObject object : existing) {
            if (object instanceof TypeDefinition definition) {
                learn(definition);
            }
        }
    }

    /** The routines with a name that work without the extension being installed, because they use none of its types. */
    public static List<Routine> independentRoutines(Bundle bundle, String name) {
        if (bundle.required() != null) {
            return List.of();
        }
        List<String> ownTypes = Lists.concat(
                Lists.map(bundle.types, Bundle.Type::name), Lists.map(bundle.derivedTypes(), Bundle.DerivedType::name));
        return FunctionIndex.ofExtensions()
                .routinesOf(
                        bundle.name(),
                        name,
                        signature -> Collections.disjoint(
                                ownTypes,
                                List.of(signature.substring(name.length()).split("\\W+", -1))));
    }

    /** The members that do not exist yet, in an order in which they can be added to a catalog. */
    public List<CatalogObject> missingMembers() {
        for (Bundle.Type type : bundle.types) {
            if (!types.containsKey(type.name())) {
                Header header = header(type.name());
                Bundle.BaseType definition = new Bundle.BaseType(header, type.make(header.oid(), oids.getAsInt()));
                learn(definition);
                added.add(definition);
            }
            addShared(SharedForms.GROUP, type.ioPrefix(), type.name(), type.name());
        }
        addRoutines(index.partsOf(bundle.name(), types, this::header));
        bundle.comparisons.forEach(
                each -> addShared(SharedComparisons.GROUP, each.prefix(), each.left(), each.right()));
        bundle.casts.forEach(this::addCast);
        if (bundle.hasForeignWrapper && !Lists.any(existing, ForeignWrapper.class::isInstance)) {
            added.add(new ForeignWrapper(
                    header(bundle.name()).withParent(0),
                    member(bundle.name() + "_handler"),
                    member(bundle.name() + "_validator"),
                    Map.of()));
        }
        for (CatalogObject object : bundle.otherObjects.apply(this::header)) {
            if (!Lists.any(existing, other -> other.getClass() == object.getClass())) {
                added.add(object);
            }
        }
        return added;
    }

    private int member(String name) {
        return requireNonNull(Lists.first(
                        Lists.concat(existing, added), each -> each.name().equals(name)))
                .oid();
    }

    private void learn(TypeDefinition definition) {
        definition.types().forEach(type -> types.put(type.name(), type));
    }

    private SqlType type(String name) {
        return requireNonNull(types.getOrDefault(name, Types.byName(name)), name);
    }

    /** As with PostgreSQL's trusted extensions, the members belong to the superuser, whoever installs them. */
    private Header header(String name) {
        return new Header(oids.getAsInt(), schema, name, CatalogObject.BOOTSTRAP_ROLE);
    }

    private void addShared(String group, String prefix, String self, String other) {
        addRoutines(index.partsOf(
                group,
                Map.of("self", type(self), "other", type(other)),
                name -> header(FunctionIndex.isSymbol(name) ? name : prefix + name)));
    }

    /** An operator comes and goes with its function. */
    private void addRoutines(List<CatalogObject> parts) {
        Set<Integer> fresh = new HashSet<>();
        for (CatalogObject part : parts) {
            boolean isNew =
                    part instanceof Operator operator ? fresh.contains(operator.function()) : !exists((Routine) part);
            if (isNew) {
                fresh.add(part.oid());
                added.add(part);
            }
        }
    }

    private boolean exists(Routine routine) {
        return Lists.any(
                existing,
                other -> other instanceof Routine old
                        && old.name().equals(routine.name())
                        && old.inputTypes().equals(routine.inputTypes()));
    }

    private void addCast(Bundle.Cast cast) {
        SqlType source = type(cast.source());
        SqlType target = type(cast.target());
        if (Lists.any(
                existing,
                other -> other instanceof UserCast old
                        && old.source().equals(source)
                        && old.target().equals(target))) {
            return;
        }
        int function = 0;
        for (CatalogObject member : Lists.concat(existing, added)) {
            if (member instanceof Routine routine && routine.name().equals(cast.function()) && takes(routine, source)) {
                function = routine.oid();
            }
        }
        added.add(new UserCast(header("").withParent(0), source, target, cast.context(), function, false));
    }

    /** A cast's function takes the value alone, or with a modifier and whether the cast is explicit. */
    private static boolean takes(Routine routine, SqlType source) {
        return routine.inputTypes().equals(List.of(source))
                || routine.inputTypes().equals(List.of(source, Types.INT4, Types.BOOL));
    }
}
