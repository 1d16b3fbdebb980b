package io.ingotdb.types;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import java.util.Comparator;

/** Linguistic order. A class of its own, so that ICU is loaded only when a collation needs it. */
final class IcuOrder {
    private IcuOrder() {}

    static Comparator<String> of(Collation collation) {
        Collator collator = withRules(Collator.getInstance(parse(collation.locale())), collation)
                .freeze();
        Comparator<String> linguistic = collator::compare;
        return collation.deterministic() ? linguistic.thenComparing(Utf8::compare) : linguistic;
    }

    /** As in PostgreSQL, the rules extend the locale's own, and its attributes such as the strength are lost. */
    private static Collator withRules(Collator ofLocale, Collation collation) {
        if (collation.rules() == null) {
            return ofLocale;
        }
        try {
            return new RuleBasedCollator(((RuleBasedCollator) ofLocale).getRules() + collation.rules());
        } catch (Exception e) { // The constructor declares nothing narrower.
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "could not open collator for locale \"%s\" with rules \"%s\": U_INVALID_FORMAT_ERROR",
                    collation.locale(),
                    collation.rules());
        }
    }

    static String languageTag(String locale) {
        return parse(locale).toLanguageTag();
    }

    private static ULocale parse(String written) {
        String locale = written.replaceFirst("\\.[\\w-]+$", "");
        return locale.contains("@") ? new ULocale(locale) : ULocale.forLanguageTag(locale.replace('_', '-'));
    }
}
