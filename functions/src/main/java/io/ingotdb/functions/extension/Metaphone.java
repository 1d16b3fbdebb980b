package io.ingotdb.functions.extension;

import java.util.Locale;

/** Lawrence Philips's code for the sound of an English word, in PostgreSQL's variant. X stands for "sh", and 0 for "th". */
final class Metaphone {
    private static final String VOWELS = "AEIOU";
    private static final String SOFTENING = "EIY";

    private final String word;
    private int position;

    Metaphone(String text) {
        word = text.replaceAll("[^A-Za-z]", " ").strip().toUpperCase(Locale.ROOT);
    }

    String code() {
        StringBuilder code = new StringBuilder(opening());
        for (; position < word.length(); position++) {
            if (at(0) != at(-1) || at(0) == 'C') {
                code.append(sound());
            }
        }
        return code.toString();
    }

    private String opening() {
        if (is("AE") || is("GN") || is("KN") || is("PN") || is("WR") || is("WH")) {
            position = 2;
            return word.substring(1, 2);
        } else if (at(0) == 'W' && isAmong(1, VOWELS)) {
            position = 2;
            return "W";
        } else if (isAmong(0, VOWELS + "X")) {
            position = 1;
            return word.substring(0, 1).replace('X', 'S');
        }
        return "";
    }

    private String sound() {
        return switch (at(0)) {
            case 'B' -> at(-1) == 'M' ? "" : "B";
            case 'C' -> soundOfC();
            case 'D' -> is("DG") && isAmong(2, SOFTENING) ? withNext("J") : "T";
            case 'G' -> soundOfG();
            case 'H' -> isAmong(1, VOWELS) && !isAmong(-1, "CGPST") ? "H" : "";
            case 'K' -> at(-1) == 'C' ? "" : "K";
            case 'P' -> is("PH") ? "F" : "P";
            case 'Q' -> "K";
            case 'S' -> soundOfS();
            case 'T' -> soundOfT();
            case 'V' -> "F";
            case 'W', 'Y' -> isAmong(1, VOWELS) ? String.valueOf(at(0)) : "";
            case 'X' -> "KS";
            case 'Z' -> "S";
            case 'F', 'J', 'L', 'M', 'N', 'R' -> String.valueOf(at(0));
            default -> "";
        };
    }

    private String soundOfC() {
        if (is("CIA")) {
            return withNext("X");
        } else if (isAmong(1, SOFTENING)) {
            return withNext(at(-1) == 'S' ? "" : "S");
        } else if (is("CH")) {
            return withNext(is("CHR") || at(-1) == 'S' ? "K" : "X");
        }
        return "K";
    }

    private String soundOfG() {
        if (is("GH")) {
            return isAmong(-3, "BDH") || at(-4) == 'H' ? "" : withNext("F");
        } else if (is("GN")) {
            return at(2) == ' ' || is("GNED") ? "" : "K";
        }
        return isAmong(1, SOFTENING) ? "J" : "K";
    }

    private String soundOfS() {
        if (is("SCHW")) {
            position += 2;
            return "X";
        } else if (is("SH")) {
            return withNext("X");
        }
        return is("SIO") || is("SIA") ? "X" : "S";
    }

    private String soundOfT() {
        if (is("TIO") || is("TIA")) {
            return "X";
        } else if (is("TH")) {
            return withNext("0");
        }
        return "T";
    }

    /** A sound that takes the next letter too. */
    private String withNext(String sound) {
        position++;
        return sound;
    }

    private boolean is(String letters) {
        return word.startsWith(letters, position);
    }

    private boolean isAmong(int offset, String letters) {
        return letters.indexOf(at(offset)) >= 0;
    }

    private char at(int offset) {
        int index = position + offset;
        return index < 0 || index >= word.length() ? ' ' : word.charAt(index);
    }
}
