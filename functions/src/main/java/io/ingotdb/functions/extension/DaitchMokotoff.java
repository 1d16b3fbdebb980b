package io.ingotdb.functions.extension;

import static java.util.Objects.requireNonNull;

import io.ingotdb.functions.search.Accents;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The Daitch-Mokotoff codes of a name. Some letters can be read in two ways, so the codes grow side by side, and
 * readings that have led to the same digits go on as one. A digit is not repeated unless a vowel came between.
 */
final class DaitchMokotoff {
    private static final int LENGTH = 6;
    private static final int LONGEST_SPELLING = 7;
    private static final char SILENT = 'X';

    /** Spellings, and for each way of reading them the digits at the start, before a vowel, and elsewhere. */
    private static final String CHART = """
            AI AJ AY EI EJ EY OI OJ OY UI UJ UY UE = 0,1,X
            AU = 0,7,X
            EU = 1,1,X
            A E I O U = 0,X,X
            IA IE IO IU Y = 1,X,X
            Ą Ę = X,X,6 X,X,X
            J = 1,X,X 4,4,4
            H = 5,5,X
            B FB F P PF PH V W = 7,7,7
            CHS KS X = 5,54,54
            CH C = 5,5,5 4,4,4
            CK = 5,5,5 45,45,45
            G KH K Q = 5,5,5
            D DT TH T = 3,3,3
            Ţ Ț = 3,3,3 4,4,4
            L = 8,8,8
            M N = 6,6,6
            MN NM = 66,66,66
            R = 9,9,9
            RZ RS = 94,94,94 4,4,4
            CZ CS CSZ CZS DRZ DRS DS DSH DSZ DZ DZH DZS SCH SH SZ S ZH ZS ZSCH ZSH Z = 4,4,4
            TCH TTCH TTSCH TRZ TRS TSCH TSH TS TTS TTSZ TC TZ TTZ TZS TSZ = 4,4,4
            SCHTSCH SCHTSH SCHTCH SHTCH SHCH SHTSH STCH STSCH SC STRZ STRS STSH SZCZ SZCS ZDZ ZDZH ZHDZH = 2,4,4
            SHT SCHT SCHD ST SZT SHD SZD SD ZD ZHD = 2,43,43
            """;

    private static final Map<String, List<Reading>> READINGS = readChart();
    private static final List<Reading> END = List.of(new Reading("X", "X", "X"));

    private record Reading(String atStart, String beforeVowel, String elsewhere) {
        boolean isVowel() {
            return atStart.charAt(0) <= '1';
        }
    }

    /** What the readings that have led to some digits ended in, and whether they took the next letter for a vowel. */
    private record History(Set<Character> lastDigits, Set<Boolean> nextIsVowel) {}

    private final Set<String> codes = new LinkedHashSet<>();
    private Map<String, History> growing = new LinkedHashMap<>();

    private DaitchMokotoff() {}

    static List<String> codes(String name) {
        List<List<Reading>> letters = letters(name);
        DaitchMokotoff coder = new DaitchMokotoff();
        if (!letters.isEmpty()) {
            coder.growing.put("", new History(Set.of(SILENT), Set.of(true, false)));
        }
        for (int i = 0; i < letters.size(); i++) {
            coder.read(letters.get(i), i + 1 < letters.size() ? letters.get(i + 1) : END, i == 0);
        }
        coder.growing.keySet().forEach(code -> coder.codes.add(code + "0".repeat(LENGTH - code.length())));
        return List.copyOf(coder.codes);
    }

    private void read(List<Reading> letter, List<Reading> next, boolean isFirst) {
        Map<String, History> before = growing;
        growing = new LinkedHashMap<>();
        before.forEach((code, history) -> {
            for (Reading reading :
                    Lists.filter(letter, each -> history.nextIsVowel().contains(each.isVowel()))) {
                for (Reading following : next) {
                    String later = following.isVowel() ? reading.beforeVowel() : reading.elsewhere();
                    extend(
                            code,
                            history,
                            isFirst ? reading.atStart() : later,
                            isFirst ? Set.of(true, false) : Set.of(following.isVowel()));
                }
            }
        });
    }

    private void extend(String code, History history, String digits, Set<Boolean> nextIsVowel) {
        char first = digits.charAt(0);
        char last = digits.charAt(digits.length() - 1);
        if (first == SILENT || history.lastDigits().contains(first)) {
            keep(code + digits.substring(1), last, nextIsVowel);
        }
        if (first != SILENT && !history.lastDigits().equals(Set.of(first))) {
            keep(code + digits, last, nextIsVowel);
        }
    }

    private void keep(String code, char last, Set<Boolean> nextIsVowel) {
        if (code.length() >= LENGTH) {
            codes.add(code.substring(0, LENGTH));
            return;
        }
        History history = growing.computeIfAbsent(code, key -> new History(new HashSet<>(), new HashSet<>()));
        history.lastDigits().add(last);
        history.nextIsVowel().addAll(nextIsVowel);
    }

    /** Takes the longest spelling at each place. Only Latin-1's letters and those of the chart count. */
    private static List<List<Reading>> letters(String name) {
        StringBuilder text = new StringBuilder();
        for (char c : name.replace('ß', 's').toUpperCase(Locale.ROOT).toCharArray()) {
            String letter = c <= 'ÿ' ? Accents.remove(String.valueOf(c)) : String.valueOf(c);
            if (Character.isLetter(c) && READINGS.containsKey(letter)) {
                text.append(letter);
            }
        }
        List<List<Reading>> letters = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int end = Math.min(start + LONGEST_SPELLING, text.length());
            while (!READINGS.containsKey(text.substring(start, end))) {
                end--;
            }
            letters.add(requireNonNull(READINGS.get(text.substring(start, end))));
            start = end;
        }
        return letters;
    }

    private static Map<String, List<Reading>> readChart() {
        Map<String, List<Reading>> chart = new HashMap<>();
        for (String line : CHART.lines().toList()) {
            String[] sides = line.split(" = ", -1);
            List<Reading> readings = Arrays.stream(sides[1].split(" ", -1))
                    .map(reading -> reading.split(",", -1))
                    .map(digits -> new Reading(digits[0], digits[1], digits[2]))
                    .toList();
            for (String spelling : sides[0].split(" ", -1)) {
                chart.put(spelling, readings);
            }
        }
        return chart;
    }
}
