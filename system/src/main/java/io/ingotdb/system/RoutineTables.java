package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The system tables that describe routines and operators. */
final class RoutineTables {
    private static final Map<String, Integer> LANGUAGES = Map.of("internal", 12, "c", 13, "sql", 14, "plpgsql", 13999);

    private final Catalog catalog;

    RoutineTables(Catalog catalog) {
        this.catalog = catalog;
    }

    static Listing<String> languages() {
        return new Listing<String>(LANGUAGES.keySet().stream().sorted().toList())
                .column("oid", LANGUAGES::get)
                .column("lanname", name -> name)
                .constant(CatalogObject.BOOTSTRAP_ROLE, "lanowner")
                .column("lanispl", "plpgsql"::equals)
                .column("lanpltrusted", name -> name.endsWith("sql"))
                .constant(0, "lanplcallfoid", "laninline", "lanvalidator");
    }

    private List<Routine> all() {
        return Lists.concat(catalog.builtins().allRoutines(), catalog.all(Routine.class));
    }

    Listing<Routine> routines(AccessLists lists) {
        return new Listing<>(all())
                .identity("pro", Routine::header)
                .column("prolang", each -> LANGUAGES.get(RoutineDefinitions.language(each)))
                .column(
                        "procost",
                        each -> Float.valueOf(remark(
                                each,
                                Remark.Topic.COST,
                                RoutineDefinitions.language(each).equals("internal") ? "1" : "100")))
                .column(
                        "prorows",
                        each -> Float.valueOf(remark(each, Remark.Topic.ROWS, each.returnsSet() ? "1000" : "0")))
                .column("proacl", each -> lists.of(catalog, each.oid(), Address.WHOLE))
                .column("provariadic", RoutineTables::variadicElement)
                .constant(0, "prosupport")
                .column(
                        "prokind",
                        each -> each.kind() == Routine.Kind.ORDERED_SET_AGGREGATE ? 'a' : initial(each.kind()))
                .column("prosecdef", Routine::securityDefiner)
                .column(
                        "proleakproof",
                        each -> remark(each, Remark.Topic.LEAKPROOF, "f").equals("t"))
                .column("proisstrict", Routine::strict)
                .column("proretset", Routine::returnsSet)
                .column("provolatile", each -> initial(each.volatility()))
                .column(
                        "proparallel",
                        each -> remark(
                                        each,
                                        Remark.Topic.PARALLEL,
                                        each.oid() < CatalogObject.FIRST_USER_OID ? "safe" : "unsafe")
                                .charAt(0))
                .column("pronargs", each -> each.inputs().size())
                .column("pronargdefaults", RoutineTables::defaultCount)
                .column("prorettype", each -> each.returnType().oid())
                .column("proargtypes", each -> Lists.map(each.inputTypes(), SqlType::oid))
                .column(
                        "proallargtypes",
                        each -> hasModes(each)
                                ? Lists.map(
                                        each.parameters(),
                                        parameter -> parameter.type().oid())
                                : null)
                .column(
                        "proargmodes",
                        each -> hasModes(each)
                                ? Lists.map(
                                        each.parameters(),
                                        parameter -> parameter.mode() == Routine.Mode.INOUT
                                                ? 'b'
                                                : initial(parameter.mode()))
                                : null)
                .column(
                        "proargnames",
                        each -> each.parameters().stream()
                                        .allMatch(parameter -> parameter.name().isEmpty())
                                ? null
                                : Lists.map(each.parameters(), Routine.Parameter::name))
                .column(
                        "proargdefaults",
                        each -> defaultCount(each) == 0
                                ? null
                                : StoredTree.text(StoredTree.Kind.ARGUMENT_DEFAULTS, each))
                .column("prosrc", RoutineDefinitions::source)
                .column(
                        "prosqlbody",
                        each -> each.body() instanceof Routine.Atomic
                                ? StoredTree.text(StoredTree.Kind.BODY, each)
                                : null)
                .column("proconfig", each -> Listing.options(each.settings()));
    }

    Listing<Routine> aggregates() {
        Routine.Folding builtin = new Routine.Folding(0, Types.INTERNAL, null, 0, false);
        Function<Routine, Routine.Folding> folding = each -> each.body() instanceof Routine.Folding own ? own : builtin;
        return new Listing<>(all().stream()
                        .filter(each -> each.kind() == Routine.Kind.AGGREGATE
                                || each.kind() == Routine.Kind.ORDERED_SET_AGGREGATE)
                        .toList())
                .column("aggfnoid", Routine::oid)
                .column("aggkind", each -> each.kind() == Routine.Kind.AGGREGATE ? 'n' : 'o')
                .column("aggnumdirectargs", Routine::directArguments)
                .column("aggtransfn", each -> folding.apply(each).transition())
                .column("aggfinalfn", each -> folding.apply(each).finish())
                .column("aggfinalextra", each -> folding.apply(each).finishTakesArguments())
                .column("aggtranstype", each -> folding.apply(each).stateType().oid())
                .column("agginitval", each -> folding.apply(each).initialState())
                .constant(
                        0,
                        "aggcombinefn",
                        "aggserialfn",
                        "aggdeserialfn",
                        "aggmtransfn",
                        "aggminvtransfn",
                        "aggmfinalfn",
                        "aggsortop",
                        "aggtransspace",
                        "aggmtranstype",
                        "aggmtransspace")
                .constant(false, "aggmfinalextra")
                .constant('r', "aggfinalmodify", "aggmfinalmodify");
    }

    /** The comparisons that follow from a type's order are listed too. They have no function. */
    Listing<Operator> operators() {
        List<Operator> operators = new ArrayList<>(ComparisonOperators.ALL);
        operators.addAll(Lists.concat(catalog.builtins().allOperators(), catalog.all(Operator.class)));
        Function<Operator, @Nullable Object> isEquality =
                each -> each.function() == 0 && each.name().equals("=");
        return new Listing<>(operators)
                .identity("opr", Operator::header)
                .column("oprkind", each -> each.left() == null ? 'l' : 'b')
                .column("oprcanmerge", isEquality)
                .column("oprcanhash", isEquality)
                .column("oprleft", each -> each.left() == null ? 0 : each.left().oid())
                .column("oprright", each -> each.right().oid())
                .column(
                        "oprresult",
                        each -> (each.function() == 0
                                        ? Types.BOOL
                                        : catalog.routine(each.function()).returnType())
                                .oid())
                .column("oprcode", Operator::function)
                .constant(0, "oprcom", "oprnegate", "oprrest", "oprjoin");
    }

    private String remark(Routine routine, Remark.Topic topic, String otherwise) {
        return Objects.requireNonNullElse(catalog.remarkText(routine.oid(), Address.WHOLE, topic), otherwise);
    }

    private static int variadicElement(Routine routine) {
        return routine.parameters().stream()
                .filter(parameter -> parameter.mode() == Routine.Mode.VARIADIC)
                .map(parameter ->
                        (parameter.type() instanceof ArrayType array ? array.element() : parameter.type()).oid())
                .findAny()
                .orElse(0);
    }

    private static int defaultCount(Routine routine) {
        return (int) routine.parameters().stream()
                .filter(parameter -> parameter.defaultValue() != null)
                .count();
    }

    private static boolean hasModes(Routine routine) {
        return routine.parameters().stream().anyMatch(parameter -> parameter.mode() != Routine.Mode.IN);
    }

    private static char initial(Enum<?> constant) {
        return Character.toLowerCase(constant.name().charAt(0));
    }
}
