package io.ingotdb.system.table;

import io.ingotdb.catalog.Language;
import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.system.ComparisonOperators;
import io.ingotdb.system.RoutineDefinitions;
import io.ingotdb.system.StoredTree;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The system tables that describe routines and operators. */
record RoutineTables(Scan scan) {
    Listing<Language> languages() {
        return new Listing<Language>(() -> Language.ALL)
                .notNull("oid", "oid", Language::oid)
                .notNull("lanname", "name", Language::name)
                .constant("lanowner", "oid", CatalogObject.BOOTSTRAP_ROLE)
                .notNull("lanispl", "bool", Language.PLPGSQL::equals)
                .notNull("lanpltrusted", "bool", Language::trusted)
                .constant("lanplcallfoid", "oid", 0)
                .constant("laninline", "oid", 0)
                .constant("lanvalidator", "oid", 0)
                .nullable(
                        "lanacl",
                        "aclitem[]",
                        each -> scan.accessLists().of(scan.catalog(), each.oid(), Address.WHOLE));
    }

    private List<Routine> all() {
        return Lists.concat(
                scan.catalog().builtins().allRoutines(), scan.catalog().all(Routine.class));
    }

    Listing<Routine> routines() {
        return new Listing<Routine>(() -> all())
                .notNull("oid", "oid", Routine::oid)
                .notNull("proname", "name", Routine::name)
                .notNull("pronamespace", "oid", each -> each.header().parent())
                .notNull("proowner", "oid", each -> each.header().owner())
                .notNull("prolang", "oid", each -> languageOf(each).oid())
                .notNull(
                        "procost",
                        "float4",
                        each -> Float.valueOf(
                                remark(each, Remark.Topic.COST, languageOf(each).trusted() ? "100" : "1")))
                .notNull(
                        "prorows",
                        "float4",
                        each -> Float.valueOf(remark(each, Remark.Topic.ROWS, each.returnsSet() ? "1000" : "0")))
                .notNull("provariadic", "oid", RoutineTables::variadicElement)
                .constant("prosupport", "regproc", 0)
                .notNull(
                        "prokind",
                        "char",
                        each -> each.kind() == Routine.Kind.ORDERED_SET_AGGREGATE ? 'a' : initial(each.kind()))
                .notNull("prosecdef", "bool", Routine::securityDefiner)
                .notNull(
                        "proleakproof",
                        "bool",
                        each -> remark(each, Remark.Topic.LEAKPROOF, "f").equals("t"))
                .notNull("proisstrict", "bool", Routine::strict)
                .notNull("proretset", "bool", Routine::returnsSet)
                .notNull("provolatile", "char", each -> initial(each.volatility()))
                .notNull(
                        "proparallel",
                        "char",
                        each -> remark(
                                        each,
                                        Remark.Topic.PARALLEL,
                                        each.oid() < CatalogObject.FIRST_USER_OID ? "safe" : "unsafe")
                                .charAt(0))
                .notNull("pronargs", "int2", each -> each.inputs().size())
                .notNull("pronargdefaults", "int2", RoutineTables::defaultCount)
                .notNull("prorettype", "oid", each -> each.returnType().oid())
                .notNull("proargtypes", "oidvector", each -> Lists.map(each.inputTypes(), SqlType::oid))
                .nullable(
                        "proallargtypes",
                        "oid[]",
                        each -> hasModes(each)
                                ? Lists.map(
                                        each.parameters(),
                                        parameter -> parameter.type().oid())
                                : null)
                .nullable(
                        "proargmodes",
                        "char[]",
                        each -> hasModes(each)
                                ? Lists.map(
                                        each.parameters(),
                                        parameter -> parameter.mode() == Routine.Mode.INOUT
                                                ? 'b'
                                                : initial(parameter.mode()))
                                : null)
                .nullable(
                        "proargnames",
                        "text[]",
                        each -> each.parameters().stream()
                                        .allMatch(parameter -> parameter.name().isEmpty())
                                ? null
                                : Lists.map(each.parameters(), Routine.Parameter::name))
                .nullable(
                        "proargdefaults",
                        "pg_node_tree",
                        each -> defaultCount(each) == 0
                                ? null
                                : StoredTree.text(StoredTree.Kind.ARGUMENT_DEFAULTS, each))
                .absent("protrftypes", "oid[]")
                .notNull("prosrc", "text", each -> RoutineDefinitions.source(scan.catalog(), each))
                .nullable("probin", "text", each -> RoutineDefinitions.library(scan.catalog(), each))
                .nullable(
                        "prosqlbody",
                        "pg_node_tree",
                        each -> each.body() instanceof Routine.Atomic
                                ? StoredTree.text(StoredTree.Kind.BODY, each)
                                : null)
                .nullable("proconfig", "text[]", each -> Listing.options(each.statedSettings()))
                .nullable(
                        "proacl",
                        "aclitem[]",
                        each -> scan.accessLists().of(scan.catalog(), each.oid(), Address.WHOLE));
    }

    Listing<Routine> aggregates() {
        Routine.Folding builtin = new Routine.Folding(0, Types.INTERNAL, null, 0, false, 0, null);
        Function<Routine, Routine.Folding> folding = each -> each.body() instanceof Routine.Folding own ? own : builtin;
        Function<Routine, Routine.Folding> moving =
                each -> Objects.requireNonNullElse(folding.apply(each).moving(), builtin);
        return new Listing<Routine>(() -> all().stream()
                        .filter(each -> each.kind() == Routine.Kind.AGGREGATE
                                || each.kind() == Routine.Kind.ORDERED_SET_AGGREGATE)
                        .toList())
                .notNull("aggfnoid", "regproc", Routine::oid)
                .notNull("aggkind", "char", each -> each.kind() == Routine.Kind.AGGREGATE ? 'n' : 'o')
                .notNull("aggnumdirectargs", "int2", Routine::directArguments)
                .notNull("aggtransfn", "regproc", each -> folding.apply(each).transition())
                .notNull("aggfinalfn", "regproc", each -> folding.apply(each).finish())
                .constant("aggcombinefn", "regproc", 0)
                .constant("aggserialfn", "regproc", 0)
                .constant("aggdeserialfn", "regproc", 0)
                .notNull("aggmtransfn", "regproc", each -> moving.apply(each).transition())
                .notNull("aggminvtransfn", "regproc", each -> moving.apply(each).inverse())
                .notNull("aggmfinalfn", "regproc", each -> moving.apply(each).finish())
                .notNull("aggfinalextra", "bool", each -> folding.apply(each).finishTakesArguments())
                .notNull("aggmfinalextra", "bool", each -> moving.apply(each).finishTakesArguments())
                .constant("aggfinalmodify", "char", 'r')
                .constant("aggmfinalmodify", "char", 'r')
                .constant("aggsortop", "oid", 0)
                .notNull(
                        "aggtranstype",
                        "oid",
                        each -> folding.apply(each).stateType().oid())
                .constant("aggtransspace", "int4", 0)
                .notNull(
                        "aggmtranstype",
                        "oid",
                        each -> moving.apply(each).transition() == 0
                                ? 0
                                : moving.apply(each).stateType().oid())
                .constant("aggmtransspace", "int4", 0)
                .nullable("agginitval", "text", each -> folding.apply(each).initialState())
                .nullable("aggminitval", "text", each -> moving.apply(each).initialState());
    }

    /** The comparisons that follow from a type's order are listed too. They have no function. */
    Listing<Operator> operators() {

        Function<Operator, @Nullable Object> isEquality =
                each -> each.function() == 0 && each.name().equals("=");
        return new Listing<Operator>(() -> Lists.concat(
                        ComparisonOperators.ALL,
                        Lists.concat(
                                scan.catalog().builtins().allOperators(),
                                scan.catalog().all(Operator.class))))
                .notNull("oid", "oid", Operator::oid)
                .notNull("oprname", "name", Operator::name)
                .notNull("oprnamespace", "oid", each -> each.header().parent())
                .notNull("oprowner", "oid", each -> each.header().owner())
                .notNull("oprkind", "char", each -> each.left() == null ? 'l' : 'b')
                .notNull("oprcanmerge", "bool", isEquality)
                .notNull("oprcanhash", "bool", isEquality)
                .notNull(
                        "oprleft",
                        "oid",
                        each -> each.left() == null ? 0 : each.left().oid())
                .notNull("oprright", "oid", each -> each.right().oid())
                .notNull(
                        "oprresult",
                        "oid",
                        each -> (each.function() == 0
                                        ? Types.BOOL
                                        : scan.catalog()
                                                .routine(each.function())
                                                .returnType())
                                .oid())
                .constant("oprcom", "oid", 0)
                .constant("oprnegate", "oid", 0)
                .notNull("oprcode", "regproc", Operator::function)
                .constant("oprrest", "regproc", 0)
                .constant("oprjoin", "regproc", 0);
    }

    private Language languageOf(Routine routine) {
        return Language.named(RoutineDefinitions.language(scan.catalog(), routine));
    }

    private String remark(Routine routine, Remark.Topic topic, String otherwise) {
        return Objects.requireNonNullElse(scan.catalog().remarkText(routine.oid(), Address.WHOLE, topic), otherwise);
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
