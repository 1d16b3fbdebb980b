package io.ingotdb.cast;

/** One engine's way with conversions: its rules, and the dialect in which they are written and worded. There is one instance of each. */
public final class CastProfile {
    private final String name;
    private final CastRules rules;
    private final EngineDialect dialect;

    public CastProfile(String name, CastRules rules, EngineDialect dialect) {
        this.name = name;
        this.rules = rules;
        this.dialect = dialect;
    }

    public String name() {
        return name;
    }

    public CastRules rules() {
        return rules;
    }

    public EngineDialect dialect() {
        return dialect;
    }

    @Override
    public String toString() {
        return name;
    }
}
