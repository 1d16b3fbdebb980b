package io.ingotdb.functions.extension;

import io.ingotdb.cast.CastContext;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.extension.ProductNumberType;
import java.util.List;
import java.util.Locale;

/** {@code isn}: EAN-13, ISBN, ISMN, ISSN and UPC numbers. */
@PartOf("isn")
final class ProductNumbers {
    private ProductNumbers() {}

    static Bundle bundle() {
        Bundle bundle = new Bundle("isn", "1.3", "data types for international product numbering standards");
        declare(bundle, "ean13", ProductNumberType.Kind.EAN13, false);
        declareKind(bundle, "upc", ProductNumberType.Kind.UPC, true);
        for (ProductNumberType.Kind kind :
                List.of(ProductNumberType.Kind.ISBN, ProductNumberType.Kind.ISMN, ProductNumberType.Kind.ISSN)) {
            String name = kind.name().toLowerCase(Locale.ROOT);
            declareKind(bundle, name, kind, true);
            declareKind(bundle, name + "13", kind, false);
            relate(bundle, name, name + "13");
            bundle.relabel(name + "13", name, CastContext.ASSIGNMENT);
        }
        return bundle;
    }

    private static void declare(Bundle bundle, String name, ProductNumberType.Kind kind, boolean isShort) {
        bundle.type(new Bundle.Type(
                        name,
                        name + "_",
                        TypeCategory.USER,
                        Long.BYTES,
                        header -> new ProductNumberType(header, kind, isShort)))
                .comparisons("isn", name, name);
    }

    private static void declareKind(Bundle bundle, String name, ProductNumberType.Kind kind, boolean isShort) {
        declare(bundle, name, kind, isShort);
        relate(bundle, name, "ean13");
        bundle.cast("ean13", name, CastContext.EXPLICIT, name);
    }

    private static void relate(Bundle bundle, String narrow, String wide) {
        bundle.relabel(narrow, wide, CastContext.ASSIGNMENT)
                .comparisons("isn", narrow, wide)
                .comparisons("isn", wide, narrow);
    }

    @Builtin("isbn13(ean13) -> isbn13")
    @Builtin("ismn13(ean13) -> ismn13")
    @Builtin("issn13(ean13) -> issn13")
    @Builtin("isbn(ean13) -> isbn")
    @Builtin("ismn(ean13) -> ismn")
    @Builtin("issn(ean13) -> issn")
    @Builtin("upc(ean13) -> upc")
    static Object narrow(Call call, long number) {
        return Rejection.orThrow(((ProductNumberType) call.resultType()).narrowed(number));
    }

    @Builtin("is_valid(ean13) -> bool")
    @Builtin("is_valid(isbn13) -> bool")
    @Builtin("is_valid(ismn13) -> bool")
    @Builtin("is_valid(issn13) -> bool")
    @Builtin("is_valid(isbn) -> bool")
    @Builtin("is_valid(ismn) -> bool")
    @Builtin("is_valid(issn) -> bool")
    @Builtin("is_valid(upc) -> bool")
    static boolean isValid(long number) {
        return number % 2 == 0;
    }

    @Builtin("make_valid(ean13) -> ean13")
    @Builtin("make_valid(isbn13) -> isbn13")
    @Builtin("make_valid(ismn13) -> ismn13")
    @Builtin("make_valid(issn13) -> issn13")
    @Builtin("make_valid(isbn) -> isbn")
    @Builtin("make_valid(ismn) -> ismn")
    @Builtin("make_valid(issn) -> issn")
    @Builtin("make_valid(upc) -> upc")
    static long makeValid(long number) {
        return number & ~1L;
    }

    @Builtin(value = "isn_weak() -> bool", stable = true)
    static boolean isWeak(Call call) {
        return call.session().acceptsWrongCheckDigits();
    }

    @Builtin(value = "isn_weak(bool) -> bool", isVolatile = true)
    static boolean setWeak(Call call, boolean weak) {
        call.session().changeSetting("isn.weak", weak ? "on" : "off", false);
        return weak;
    }
}
