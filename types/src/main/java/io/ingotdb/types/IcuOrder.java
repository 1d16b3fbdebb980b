package io.ingotdb.types;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import java.util.Comparator;

/** Linguistic order. A class of its own, so that ICU is loaded only when a collation needs it. */
final class IcuOrder {
    private IcuOrder() {}

    static Comparator<String> of(Collation collation) {
        String locale = collation.locale().replaceFirst("\\.[\\w-]+$", "");
        ULocale parsed = locale.contains("@") ? new ULocale(locale) : ULocale.forLanguageTag(locale.replace('_', '-'));
        Collator collator = Collator.getInstance(parsed).freeze();
        Comparator<String> linguistic = collator::compare;
        return collation.deterministic() ? linguistic.thenComparing(Utf8::compare) : linguistic;
    }
}
