package io.ingotdb.functions.crypto;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** OpenPGP's ASCII armour: base 64 with a checksum, after optional headers. */
@PartOf("pgcrypto")
final class PgpArmor {
    private PgpArmor() {}

    private static final Pattern BLOCK =
            Pattern.compile("(?sm)^-----BEGIN[^-\\n]*-----\\r?\\n(.*?)^-----END[^-\\n]*-----\\r?$");
    private static final Pattern PARTS = Pattern.compile("(?sm)(.*?)^\\r?\\n(.*)=([^=]{4})\\s*");
    private static final int CHECKSUM_START = 0xB704CE;
    private static final int CHECKSUM_POLYNOMIAL = 0x1864CFB;

    @Builtin("armor(bytea) -> text")
    static String armor(byte[] data) {
        return withHeaders(data, ArrayValue.EMPTY, ArrayValue.EMPTY);
    }

    @Builtin("armor(bytea, text[], text[]) -> text")
    static String withHeaders(byte[] data, ArrayValue keys, ArrayValue values) {
        if (keys.dimensions().length > 1 || keys.dimensions().length != values.dimensions().length) {
            throw new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, "wrong number of array subscripts");
        } else if (keys.size() != values.size()) {
            throw new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, "mismatched array dimensions");
        }
        StringBuilder out = new StringBuilder("-----BEGIN PGP MESSAGE-----\n");
        for (int i = 0; i < keys.size(); i++) {
            String key = headerPart(keys.get(i), "key");
            if (key.contains(": ")) {
                throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "header key must not contain \": \"");
            }
            out.append(key)
                    .append(": ")
                    .append(headerPart(values.get(i), "value"))
                    .append('\n');
        }
        String lines = Base64.getMimeEncoder(76, new byte[] {'\n'}).encodeToString(data);
        return out + "\n" + lines + (lines.isEmpty() ? "=" : "\n=") + checksum(data) + "\n-----END PGP MESSAGE-----\n";
    }

    private static String headerPart(@Nullable Object part, String role) {
        if (part == null) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "null value not allowed for header %s", role);
        } else if (part.toString().chars().anyMatch(c -> c == '\n' || c > 127)) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "header %s must not contain newlines or non-ASCII characters",
                    role);
        }
        return part.toString();
    }

    @Builtin("dearmor(text) -> bytea")
    static byte[] dearmor(String text) {
        Matcher parts = PARTS.matcher(block(text));
        if (!parts.matches()) {
            throw corrupt();
        }
        try {
            byte[] data = Base64.getDecoder().decode(parts.group(2).replaceAll("\\s", ""));
            if (!checksum(data).equals(parts.group(3))) {
                throw corrupt();
            }
            return data;
        } catch (IllegalArgumentException e) {
            throw corrupt();
        }
    }

    @Builtin("pgp_armor_headers(text, OUT key text, OUT value text) -> SETOF record")
    static Iterator<Object[]> headers(String text) {
        List<Object[]> headers = new ArrayList<>();
        for (String line :
                block(text).lines().takeWhile(each -> !each.isEmpty()).toList()) {
            int colon = line.indexOf(": ");
            if (colon < 0) {
                throw corrupt();
            }
            headers.add(new Object[] {line.substring(0, colon), line.substring(colon + 2)});
        }
        return headers.iterator();
    }

    private static String block(String text) {
        Matcher block = BLOCK.matcher(text);
        if (!block.find()) {
            throw corrupt();
        }
        return block.group(1);
    }

    /** CRC-24, in base 64. */
    private static String checksum(byte[] data) {
        int sum = CHECKSUM_START;
        for (byte each : data) {
            sum ^= Byte.toUnsignedInt(each) << 16;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                sum <<= 1;
                sum ^= (sum >> 24) * CHECKSUM_POLYNOMIAL;
            }
        }
        return Base64.getEncoder().encodeToString(new byte[] {(byte) (sum >> 16), (byte) (sum >> 8), (byte) sum});
    }

    private static SqlException corrupt() {
        return BlockCipher.failure("Corrupt ascii-armor");
    }
}
