package io.ingotdb.catalog;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.tree.Callee;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A function, procedure, aggregate or window function, built in or not.
 *
 * @param directArguments how many parameters of an ordered-set aggregate come before ORDER BY
 * @param settings those that its SET clauses give while it runs
 */
public record Routine(
        Header header,
        Kind kind,
        List<Parameter> parameters,
        SqlType returnType,
        boolean returnsSet,
        int directArguments,
        Volatility volatility,
        boolean strict,
        boolean securityDefiner,
        Map<String, String> settings,
        Body body)
        implements CatalogObject {
    /** The kind of routine. */
    public enum Kind {
        FUNCTION,
        PROCEDURE,
        AGGREGATE,
        ORDERED_SET_AGGREGATE,
        WINDOW
    }

    /** Which way a parameter goes. */
    public enum Mode {
        IN,
        OUT,
        INOUT,
        VARIADIC,
        TABLE
    }

    /** A parameter. The name is empty if it has none. */
    public record Parameter(
            String name, SqlType type, Mode mode, @Nullable Expr defaultValue) {
        public boolean isInput() {
            return mode != Mode.OUT && mode != Mode.TABLE;
        }

        public boolean isOutput() {
            return mode != Mode.IN && mode != Mode.VARIADIC;
        }
    }

    /** What runs. */
    public sealed interface Body {}

    /** A Java method, by the name of the class that calls it. */
    public record Native(String binding) implements Body {}

    /** Text in SQL or PL/pgSQL, which is analysed when it runs, under the profile that it was defined under. */
    public record Text(String language, String source, CastProfile profile) implements Body {}

    /** RETURN or BEGIN ATOMIC, analysed at definition. */
    public record Atomic(List<ResolvedStatement> statements, boolean isReturn) implements Body {}

    /**
     * An aggregate made of other routines. A function is 0 if there is none.
     *
     * @param inverse takes a row out of the state again
     * @param moving what takes its place over a window frame whose start moves; only that has an inverse
     */
    public record Folding(
            int transition,
            SqlType stateType,
            @Nullable String initialState,
            int finish,
            boolean finishTakesArguments,
            int inverse,
            @Nullable Folding moving)
            implements Body {
        void declare(Dependencies needs) {
            needs.on(transition, finish, inverse, stateType.oid());
            if (moving != null) {
                moving.declare(needs);
            }
        }
    }

    public List<Parameter> inputs() {
        return parameters.stream().filter(Parameter::isInput).toList();
    }

    public List<Parameter> outputs() {
        return parameters.stream().filter(Parameter::isOutput).toList();
    }

    public List<SqlType> inputTypes() {
        return Lists.map(inputs(), Parameter::type);
    }

    public Callee callee() {
        return new Callee(oid(), name(), inputTypes(), volatility, strict, returnsSet);
    }

    @Override
    public ObjectClass objectClass() {
        return switch (kind) {
            case FUNCTION, WINDOW -> ObjectClass.FUNCTION;
            case PROCEDURE -> ObjectClass.PROCEDURE;
            case AGGREGATE, ORDERED_SET_AGGREGATE -> ObjectClass.AGGREGATE;
        };
    }

    @Override
    public void declare(Dependencies needs) {
        needs.on(header.parent(), returnType.oid());
        for (Parameter parameter : parameters) {
            needs.on(parameter.type().oid());
            needs.onExpression(parameter.defaultValue());
        }
        if (body instanceof Atomic atomic) {
            atomic.statements().forEach(needs::onStatement);
        } else if (body instanceof Folding folding) {
            folding.declare(needs);
        }
    }

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.ROUTINE, 0, name()));
    }

    @Override
    public Routine withHeader(Header newHeader) {
        return new Routine(
                newHeader,
                kind,
                parameters,
                returnType,
                returnsSet,
                directArguments,
                volatility,
                strict,
                securityDefiner,
                settings,
                body);
    }

    public Routine withVolatility(Volatility newVolatility) {
        return new Routine(
                header,
                kind,
                parameters,
                returnType,
                returnsSet,
                directArguments,
                newVolatility,
                strict,
                securityDefiner,
                settings,
                body);
    }

    public Routine withStrict(boolean newStrict) {
        return new Routine(
                header,
                kind,
                parameters,
                returnType,
                returnsSet,
                directArguments,
                volatility,
                newStrict,
                securityDefiner,
                settings,
                body);
    }

    public Routine withSecurityDefiner(boolean newSecurityDefiner) {
        return new Routine(
                header,
                kind,
                parameters,
                returnType,
                returnsSet,
                directArguments,
                volatility,
                strict,
                newSecurityDefiner,
                settings,
                body);
    }

    public Routine withSettings(Map<String, String> newSettings) {
        return new Routine(
                header,
                kind,
                parameters,
                returnType,
                returnsSet,
                directArguments,
                volatility,
                strict,
                securityDefiner,
                newSettings,
                body);
    }

    public Routine withBody(Body newBody) {
        return new Routine(
                header,
                kind,
                parameters,
                returnType,
                returnsSet,
                directArguments,
                volatility,
                strict,
                securityDefiner,
                settings,
                newBody);
    }

    /** The settings that its definition must state to mean the same. They include the profile, if it is another engine's. */
    public Map<String, String> statedSettings() {
        if (!(body instanceof Text text) || !text.profile().dialect().isForeign()) {
            return settings;
        }
        Map<String, String> stated = new LinkedHashMap<>(settings);
        stated.putIfAbsent(CastProfiles.SETTING, text.profile().name());
        return stated;
    }
}
