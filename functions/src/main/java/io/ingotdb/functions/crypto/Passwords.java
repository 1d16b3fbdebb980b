package io.ingotdb.functions.crypto;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.security.SecureRandom;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.Crypt;

/** The password hashes of Unix's {@code crypt}. The start of a salt says which. */
@PartOf("pgcrypto")
final class Passwords {
    private Passwords() {}

    static final String DIGITS = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private static final Pattern BCRYPT_SALT = Pattern.compile("\\$2a\\$(?:0[4-9]|[12]\\d|30)\\$[./A-Za-z0-9]{22}");

    @Builtin(value = "gen_salt(text, int4 = '0') -> text", isVolatile = true)
    static String salt(String kind, int cost) {
        return switch (kind.toLowerCase(Locale.ROOT)) {
            case "bf" ->
                String.format(Locale.ROOT, "$2a$%02d$%s", rounds(cost, 6, 4, 30), BlowfishHash.encode(randomBytes(16)));
            case "des" -> random(2);
            case "md5" -> "$1$" + random(8);
            case "sha256crypt" -> "$5$rounds=" + rounds(cost, 5000, 1000, 999_999_999) + "$" + random(16);
            case "sha512crypt" -> "$6$rounds=" + rounds(cost, 5000, 1000, 999_999_999) + "$" + random(16);
            case "xdes" -> throw SqlException.unsupported("the password hash xdes");
            default -> throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "gen_salt: Unknown salt algorithm");
        };
    }

    private static int rounds(int asked, int usual, int least, int most) {
        if (asked != 0 && (asked < least || asked > most)) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "gen_salt: Incorrect number of rounds");
        }
        return asked == 0 ? usual : asked;
    }

    private static String random(int length) {
        StringBuilder salt = new StringBuilder();
        new SecureRandom().ints(length, 0, DIGITS.length()).forEach(digit -> salt.append(DIGITS.charAt(digit)));
        return salt.toString();
    }

    @Builtin("crypt(text, text) -> text")
    static String hash(String password, String salt) {
        Matcher sha = ShaHash.SETTING.matcher(salt);
        if (BCRYPT_SALT.matcher(salt).lookingAt()) {
            return BlowfishHash.hash(password, salt);
        } else if (sha.lookingAt()) {
            return ShaHash.hash(password, sha);
        } else if (salt.startsWith("_") || salt.startsWith("$2x$")) {
            throw SqlException.unsupported("the password hash " + (salt.startsWith("_") ? "xdes" : "$2x$"));
        }
        try {
            return Crypt.crypt(password, salt);
        } catch (IllegalArgumentException e) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid salt");
        }
    }

    private static byte[] randomBytes(int length) {
        byte[] bytes = new byte[length];
        new SecureRandom().nextBytes(bytes);
        return bytes;
    }
}
