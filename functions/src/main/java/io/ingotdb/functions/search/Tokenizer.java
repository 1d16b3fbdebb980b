package io.ingotdb.functions.search;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.Environment;
import io.ingotdb.types.search.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a document into tokens, as PostgreSQL's default parser does. At each position, the first form that fits is taken. */
final class Tokenizer {
    /** A piece of a document. */
    record Token(TokenKind kind, String text) {}

    private static final String LETTER = "[\\p{IsAlphabetic}]";
    private static final String ALPHANUMERICS = "[\\p{IsAlphabetic}\\p{M}0-9]*+";
    private static final String WORD = "[0-9]*+" + LETTER + ALPHANUMERICS;
    /** The bound on the labels keeps backtracking from using up the stack. */
    private static final String DOMAIN =
            "(?:\\p{Alnum}++[-_.]){0,200}\\p{Alnum}++\\.[a-zA-Z]{2,}+(?![0-9])(?::[0-9]++)?";

    private static final String MAILBOX =
            "(?:\\p{Alnum}++(?:[-_.]\\p{Alnum}++)*+|(?=" + LETTER + "*+[0-9])" + WORD + ")@";
    private static final String EXPONENT = "[eE][-+]?[0-9]++";
    private static final String FILE_NAME = "\\w[-\\w]*+";
    private static final String DOT_DOT = "\\.\\.(?=[/\\s]|$)";
    private static final String FILE_STEP = "/(?:\\.?/(?<=\\./)|~/)*+(?:[.~]?" + FILE_NAME + "|" + DOT_DOT + ")";
    private static final String FILE_REST = "(?:\\." + FILE_NAME + "|" + FILE_STEP + ")";
    private static final String XML_NAME = "[\\p{IsAlphabetic}0-9:_.-]*+";
    private static final String ATTRIBUTES =
            "(?:[-\\w=#/:.&?%~\\s]++|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+')*+>";
    private static final Pattern TAG = Pattern.compile(
            "<(?:!--.*?-->|(?:![dD]|\\?x)" + ATTRIBUTES + "|(?:/[a-zA-Z]|[a-zA-Z:_])" + XML_NAME + "(?:/?>|\\s"
                    + ATTRIBUTES + "))",
            Pattern.DOTALL);
    private static final Pattern RAW_TEXT_TAG =
            Pattern.compile("<(/?)(?:script|style)[\\s>]", Pattern.CASE_INSENSITIVE);
    private static final Pattern URL_PATH = Pattern.compile("/[!-~&&[^\"<>\\\\^`{|}]]++");
    /** What can follow a word without making it part of something longer. */
    private static final String PLAIN_ENDS = " \t\r\n,;!?)\"'\0";

    private record Form(TokenKind kind, Pattern pattern) {
        Form(TokenKind kind, String pattern) {
            this(kind, Pattern.compile(pattern));
        }
    }

    private static final List<Form> FROM_ALPHANUMERIC = List.of(
            new Form(TokenKind.SFLOAT, "[0-9]++" + EXPONENT),
            new Form(TokenKind.EMAIL, MAILBOX + DOMAIN),
            new Form(TokenKind.HOST, DOMAIN),
            new Form(TokenKind.VERSION, "[0-9]++(?:\\.[0-9]++){2,}+"),
            new Form(TokenKind.SFLOAT, "[0-9]++\\.[0-9]++" + EXPONENT),
            new Form(TokenKind.FLOAT, "[0-9]++\\.[0-9]++"),
            new Form(TokenKind.PROTOCOL, "[a-zA-Z]++://"),
            new Form(
                    TokenKind.FILE,
                    "(?:[0-9]++(?=/)|[a-zA-Z]++(?=[./])|(?=" + LETTER + "*+[0-9])" + WORD + ")" + FILE_REST + "++"),
            new Form(TokenKind.HWORD, WORD + "(?:-" + WORD + ")++"),
            new Form(TokenKind.WORD, WORD),
            new Form(TokenKind.UINT, "[0-9]++"));
    private static final List<Form> FROM_SYMBOL = List.of(
            new Form(TokenKind.TAG, TAG),
            new Form(TokenKind.BLANK, "[-+](?=[0-9]++\\.[0-9]++\\.[0-9])"),
            new Form(TokenKind.SFLOAT, "[-+][0-9]++(?:\\.[0-9]++)?" + EXPONENT),
            new Form(TokenKind.FLOAT, "[-+][0-9]++\\.[0-9]++"),
            new Form(TokenKind.INT, "[-+][0-9]++"),
            new Form(TokenKind.ENTITY, "&(?:[a-zA-Z:_]" + XML_NAME + "|#[0-9]++|#[xX]\\p{XDigit}++);"),
            new Form(
                    TokenKind.FILE,
                    "(?:[.~]?" + FILE_STEP + "|~" + FILE_NAME + "|" + DOT_DOT + ")" + FILE_REST + "*+"));
    private final String text;
    private final Matcher matcher;
    private final List<Token> tokens = new ArrayList<>();
    private int position;
    /** Inside a script or a style sheet, which counts as blank. */
    private boolean inRawText;

    private Tokenizer(String text) {
        this.text = text;
        matcher = TAG.matcher(text);
    }

    static List<Token> split(String text, Environment environment) {
        Tokenizer tokenizer = new Tokenizer(text);
        while (tokenizer.position < text.length()) {
            environment.checkInterrupt();
            tokenizer.next();
        }
        return tokenizer.tokens;
    }

    private boolean finds(Pattern pattern) {
        return matcher.usePattern(pattern).region(position, text.length()).lookingAt();
    }

    private String take() {
        position = matcher.end();
        return matcher.group();
    }

    private void add(TokenKind kind, String piece) {
        tokens.add(new Token(kind, piece));
    }

    private void next() {
        int first = text.codePointAt(position);
        if (inRawText && !finds(TAG)) {
            int end = text.indexOf('<', position + 1);
            addUpTo(TokenKind.BLANK, end < 0 ? text.length() : end);
            return;
        }
        int end = position;
        while (Ascii.isLetter(Ascii.at(text, end))) {
            end++;
        }
        if (end > position && PLAIN_ENDS.indexOf(Ascii.at(text, Ascii.at(text, end) == '.' ? end + 1 : end)) >= 0) {
            addUpTo(TokenKind.ASCIIWORD, end);
            return;
        }
        for (Form form : formsFrom(first)) {
            if (finds(form.pattern())) {
                emit(form.kind(), take());
                return;
            }
        }
        do {
            end = text.offsetByCodePoints(end, 1);
        } while (end < text.length()
                && !isAlphanumeric(text.codePointAt(end))
                && "-+&/<".indexOf(text.charAt(end)) < 0);
        addUpTo(TokenKind.BLANK, end);
    }

    private static boolean isAlphanumeric(int c) {
        return Ascii.isDigit(c) || Character.isAlphabetic(c);
    }

    private void addUpTo(TokenKind kind, int end) {
        add(kind, text.substring(position, end));
        position = end;
    }

    private void emit(TokenKind kind, String piece) {
        if (kind == TokenKind.HOST && finds(URL_PATH)) {
            String path = take();
            add(TokenKind.URL, piece + path);
            add(kind, piece);
            add(TokenKind.URL_PATH, path);
        } else if (kind == TokenKind.HWORD) {
            hyphenated(piece);
        } else {
            add(kind == TokenKind.WORD ? classify(piece, TokenKind.ASCIIWORD, kind, TokenKind.NUMWORD) : kind, piece);
        }
        if (kind == TokenKind.TAG) {
            Matcher raw = RAW_TEXT_TAG.matcher(piece);
            inRawText = raw.lookingAt() ? raw.group(1).isEmpty() : inRawText;
        }
    }

    private void hyphenated(String word) {
        add(classify(word, TokenKind.ASCIIHWORD, TokenKind.HWORD, TokenKind.NUMHWORD), word);
        for (String part : word.split("-", -1)) {
            add(classify(part, TokenKind.HWORD_ASCIIPART, TokenKind.HWORD_PART, TokenKind.HWORD_NUMPART), part);
            add(TokenKind.BLANK, "-");
        }
        // A hyphen between the word and a number is not a sign.
        if (Ascii.at(text, position) == '-' && Ascii.isDigit(Ascii.at(text, position + 1))) {
            position++;
        } else {
            tokens.remove(tokens.size() - 1);
        }
    }

    private static TokenKind classify(String word, TokenKind ascii, TokenKind letters, TokenKind withDigits) {
        if (word.chars().anyMatch(Ascii::isDigit)) {
            return withDigits;
        }
        return word.chars().allMatch(c -> c < 128) ? ascii : letters;
    }

    private static List<Form> formsFrom(int first) {
        if ("<-+&~/.".indexOf(first) >= 0) {
            return FROM_SYMBOL;
        }
        return isAlphanumeric(first) ? FROM_ALPHANUMERIC : List.of();
    }
}
