package io.ingotdb.ddl.routine;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Language;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.executor.settings.SettingText;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.RoutineDefinition;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.planner.resolve.RoutineFinder;
import io.ingotdb.routines.ActualTypes;
import io.ingotdb.routines.Arguments;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** CREATE and ALTER of functions and procedures. The session checks a body that is text once the routine exists. */
public record RoutineCreation(Editor editor) {
    private static final Set<String> FUNCTION_ONLY =
            Set.of("volatility", "strict", "leakproof", "cost", "rows", "support", "parallel", "window");
    private static final Map<String, Remark.Topic> ESTIMATES =
            Map.of("cost", Remark.Topic.COST, "rows", Remark.Topic.ROWS, "parallel", Remark.Topic.PARALLEL);

    public void create(RoutineDefinition.CreateRoutine create) {
        int schema = new Naming(editor).schemaFor(create.name());
        OptionList options = new OptionList(create.traits().options());
        String language = language(options, create.body() != null);
        Signatures signatures = new Signatures(editor);
        List<Routine.Parameter> parameters = signatures.parameters(create.parameters(), create.procedure());
        Routine.Kind functionKind = options.has("window") ? Routine.Kind.WINDOW : Routine.Kind.FUNCTION;
        Routine.Kind kind = create.procedure() ? Routine.Kind.PROCEDURE : functionKind;
        Routine bare = new Routine(
                editor.header(schema, create.name().name()),
                kind,
                parameters,
                signatures.result(create, parameters),
                create.returns() != null && create.returns().setOf(),
                0,
                Volatility.VOLATILE,
                false,
                false,
                Map.of(),
                new Routine.Text(language, "", editor.session.castProfile()));
        Routine routine = withTraits(bare, create.traits());
        List<String> texts = textsOf(options.find("as"));
        Routine installed =
                install(routine.withBody(body(routine, language, texts, create.body())), create.orReplace());
        noteEstimates(installed, options, true);
        boolean isAlias = !Language.named(language).trusted();
        editor.remark(
                installed.oid(), Address.WHOLE, Remark.Topic.SYMBOL, isAlias ? symbol(routine, language, texts) : null);
        editor.remark(installed.oid(), Address.WHOLE, Remark.Topic.LIBRARY, language.equals("c") ? texts.get(0) : null);
    }

    public void alter(RoutineDefinition.AlterRoutine alter) {
        Routine routine = new Lookup(editor)
                .owned(
                        LockMode.EXCLUSIVE,
                        () -> new RoutineFinder(editor.session).routine(alter.kind(), alter.routine()));
        if (routine.body() instanceof Routine.Folding) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "\"%s\" is an aggregate function", routine.name());
        }
        noteEstimates(
                editor.put(withTraits(routine, alter.traits())),
                new OptionList(alter.traits().options()),
                false);
    }

    /** Adds a routine, or puts it in the place of one whose callers it can serve. */
    Routine install(Routine routine, boolean orReplace) {
        routine.parameters().forEach(parameter -> editor.requireUsage(parameter.type()));
        editor.requireUsage(routine.returnType());
        Routine old = new Naming(editor).rivalRoutine(routine.header().parent(), routine.name(), routine.inputTypes());
        if (old == null) {
            return editor.create(routine);
        } else if (!orReplace) {
            throw new SqlException(
                    SqlState.DUPLICATE_FUNCTION,
                    "function \"%s\" already exists with same argument types",
                    routine.name());
        }
        editor.requireOwner(old);
        if (old.kind() != routine.kind()) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "cannot change routine kind")
                    .detail("\"%s\" is a %s.", old.name(), old.noun());
        }
        String fault = incompatibility(old, routine);
        if (fault != null) {
            throw new SqlException(SqlState.INVALID_FUNCTION_DEFINITION, fault)
                    .hint(
                            "Use DROP %s %s first.",
                            old.noun().toUpperCase(Locale.ROOT), new Descriptions(editor.session).signature(old));
        }
        editor.lock(old, LockMode.EXCLUSIVE);
        return editor.put(routine.withHeader(old.header()));
    }

    private static @Nullable String incompatibility(Routine old, Routine routine) {
        Function<Routine, Object> result = each -> List.of(
                each.returnType(),
                each.returnsSet(),
                each.returnType().equals(Types.RECORD)
                        ? Lists.map(each.outputs(), output -> List.of(output.name(), output.type()))
                        : List.of());
        if (!result.apply(old).equals(result.apply(routine))) {
            return "cannot change return type of existing function";
        }
        for (int i = 0; i < old.inputs().size(); i++) {
            Routine.Parameter before = old.inputs().get(i);
            Routine.Parameter after = routine.inputs().get(i);
            if (!before.name().isEmpty() && !before.name().equals(after.name())) {
                return "cannot change name of input parameter \"" + before.name() + "\"";
            } else if (before.defaultValue() != null && after.defaultValue() == null) {
                return "cannot remove parameter defaults from existing function";
            }
        }
        return null;
    }

    private String language(OptionList options, boolean hasSqlBody) {
        String name = hasSqlBody && !options.has("language") ? "sql" : options.text("language");
        if (name == null) {
            throw new SqlException(SqlState.INVALID_FUNCTION_DEFINITION, "no language specified");
        }
        Language language = Language.named(name);
        if (language.trusted()) {
            editor.require(language, Privilege.USAGE);
        } else if (!editor.session.authority().isSuperuser()) {
            throw Authority.denied(language);
        }

        return name;
    }

    private static List<String> textsOf(@Nullable Option as) {
        if (as == null) {
            return List.of();
        }
        return as.value() instanceof Option.Words words ? words.words() : List.of(as.text());
    }

    /** Without one, a function in C is found under its SQL name. */
    private static String symbol(Routine routine, String language, List<String> texts) {
        int place = language.equals("c") ? 1 : 0;
        return place < texts.size() && !texts.get(place).isEmpty() ? texts.get(place) : routine.name();
    }

    private Routine.Body body(
            Routine routine, String language, List<String> texts, RoutineDefinition.@Nullable SqlBody parsed) {
        String fault =
                parsed == null ? faultInText(texts, language) : faultInSqlBody(routine, language, !texts.isEmpty());
        if (fault != null) {
            throw new SqlException(SqlState.INVALID_FUNCTION_DEFINITION, fault);
        } else if (parsed == null) {
            return switch (language) {
                case "internal" -> new Aliases(editor, routine).builtin(symbol(routine, language, texts));
                case "c" -> new Aliases(editor, routine).inLibrary(texts.get(0), symbol(routine, language, texts));
                default -> new Routine.Text(language, texts.get(0), editor.session.castProfile());
            };
        }
        Analyzer analyzer =
                new Analyzer(editor.session, new Arguments(routine, ActualTypes.declared(routine), editor.session));
        if (!parsed.statements().stream().allMatch(Analyzer::accepts)) {
            throw SqlException.unsupported(
                    "a command other than a query or a change of rows in an unquoted SQL function body");
        }
        return new Routine.Atomic(Lists.map(parsed.statements(), analyzer::statement), !parsed.atomic());
    }

    private static @Nullable String faultInText(List<String> texts, String language) {
        if (texts.isEmpty()) {
            return "no function body specified";
        }
        return texts.size() > 1 && !language.equals("c")
                ? "only one AS item needed for language \"" + language + "\""
                : null;
    }

    private static @Nullable String faultInSqlBody(Routine routine, String language, boolean hasText) {
        if (hasText) {
            return "duplicate function body specified";
        } else if (!language.equals("sql")) {
            return "inline SQL function body only valid for language SQL";
        }
        return ActualTypes.isPolymorphic(routine)
                ? "SQL function with unquoted function body cannot have polymorphic arguments"
                : null;
    }

    private Routine withTraits(Routine routine, RoutineDefinition.Traits traits) {
        OptionList options = new OptionList(traits.options());
        for (Option option : traits.options()) {
            if (routine.kind() == Routine.Kind.PROCEDURE && FUNCTION_ONLY.contains(option.name())) {
                throw new SqlException(
                                SqlState.INVALID_FUNCTION_DEFINITION, "invalid attribute in procedure definition")
                        .at(option.position());
            } else if ((option.name().equals("cost") || option.name().equals("rows"))
                    && Double.parseDouble(option.text()) <= 0) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE,
                        "%s must be positive",
                        option.name().toUpperCase(Locale.ROOT));
            } else if (option.name().equals("rows") && !routine.returnsSet()) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE, "ROWS is not applicable when function does not return a set");
            } else if (option.name().equals("leakproof")
                    && option.isOn()
                    && !editor.session.authority().isSuperuser()) {
                throw new SqlException(
                        SqlState.INSUFFICIENT_PRIVILEGE, "only superuser can define a leakproof function");
            }
        }
        Map<String, String> settings = routine.settings();
        for (SessionCommand.SettingChange change : traits.settings()) {
            settings = SettingText.applied(
                    settings,
                    change,
                    editor.session.settings().current(),
                    setting -> setting.mayBeSetBy(editor.session.sharedCatalog(), editor.session.authority()),
                    editor.session::setting);
        }
        String volatility = options.text("volatility");
        return routine.withVolatility(
                        volatility == null
                                ? routine.volatility()
                                : Volatility.valueOf(volatility.toUpperCase(Locale.ROOT)))
                .withStrict(options.isOn("strict", routine.strict()))
                .withSecurityDefiner(options.isOn("security", routine.securityDefiner()))
                .withSettings(settings);
    }

    private void noteEstimates(Routine routine, OptionList options, boolean replaceAll) {
        ESTIMATES.forEach((option, topic) -> {
            if (replaceAll || options.has(option)) {
                editor.remark(routine.oid(), Address.WHOLE, topic, options.text(option));
            }
        });
        if (replaceAll || options.has("leakproof")) {
            editor.remark(
                    routine.oid(),
                    Address.WHOLE,
                    Remark.Topic.LEAKPROOF,
                    options.isOn("leakproof", false) ? "t" : null);
        }
    }
}
