package org.bernoullibs.core.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bernoullibs.core.input.Cell.Kind;
import org.jspecify.annotations.Nullable;

/** Says what a cell's text means. It never fails: what it cannot read is a word. */
final class CellParser {
    /**
     * A word, a sign or both, then a number that may stand in brackets: {@code ND<0.5}, {@code <LOD (0.5)}. There is no
     * {@code =0.5}, since that is what Windows makes of ≤0.5 in a code page.
     */
    private static final Pattern QUALIFIED =
            Pattern.compile("([^\\d(\\[]*?) ?[(\\[]? ?([<>]?) ?[(\\[]? ?([+-]?[.,]?\\d[^()\\[\\]]*?) ?[)\\]]?");

    private static final Pattern TITRE = Pattern.compile("1 ?: ?([1-9]\\d*)");
    private static final WordList LESS = WordList.parse("LT|less than|below");
    private static final WordList MORE = WordList.parse("GT|greater than|more than|above");

    private final WordList missing;
    private final WordList nonDetects;
    private final boolean titres;

    private CellParser(WordList missing, WordList nonDetects, boolean titres) {
        this.missing = missing;
        this.nonDetects = nonDetects;
        this.titres = titres;
    }

    static CellParser of(TextSettings text) {
        return new CellParser(new WordList(text.missingWords()), WordList.EMPTY, false);
    }

    /** Also takes the user's words for a non-detect, and titres written as 1:40. */
    static CellParser forResponse(TextSettings text, ResponseSettings response) {
        return new CellParser(new WordList(text.missingWords()), new WordList(response.nonDetectWords()), true);
    }

    Cell parse(CharSequence text) {
        Cell simple = NumberSyntax.simple(text);
        if (simple != null) {
            return simple;
        }
        if (text.length() > 1 && text.charAt(0) == '<') {
            Cell limit = NumberSyntax.simple(text.subSequence(1, text.length()));
            if (limit != null) {
                return limit.as(Kind.BELOW);
            }
        }
        String copy = text.toString();
        Cell scientific = NumberSyntax.scientific(copy);
        if (scientific != null) {
            return scientific;
        }
        String plain = Texts.plainSigns(Texts.clean(copy));
        // An apostrophe makes a spreadsheet keep "<15" as text, and an accent is often typed for it.
        boolean prefixed =
                plain.length() > 1 && "'´`".indexOf(plain.charAt(0)) >= 0 && "<>".indexOf(plain.charAt(1)) >= 0;
        return parseInFull(prefixed ? plain.substring(1) : plain);
    }

    boolean hasCodes() {
        return missing.hasCodes() || nonDetects.hasCodes();
    }

    /** Applies the numeric codes among the user's words, once a number's value is settled. */
    Cell decode(Cell number) {
        if (nonDetects.hasCode(number.value())) {
            return Cell.of(Kind.BELOW);
        }
        return missing.hasCode(number.value()) ? Cell.MISSING : number;
    }

    private Cell parseInFull(String text) {
        if (text.isEmpty()) {
            return Cell.MISSING;
        }
        Cell number = number(text);
        if (number != null) {
            return number;
        }
        String key = Texts.key(text);
        Kind kind = meaning(key);
        if (kind != Kind.WORD || text.length() > NumberSyntax.MAX_LENGTH) {
            return Cell.of(kind);
        }
        Matcher match = QUALIFIED.matcher(text);
        Cell stated = match.matches() ? number(match.group(3)) : null;
        if (stated == null) {
            return Cell.WORD;
        }
        Kind qualified = qualify(Texts.key(match.group(1)), match.group(2));
        // In "ND-0.5" the dash is no minus, and in "ND.5" the dot may not be a mark.
        boolean joined = !match.group(1).isEmpty() && match.end(1) == match.start(3);
        return qualified == Kind.WORD || joined ? Cell.WORD : stated.as(qualified);
    }

    private @Nullable Cell number(String text) {
        Matcher titre = TITRE.matcher(text);
        return NumberSyntax.parse(titres && titre.matches() ? titre.group(1) : text);
    }

    private Kind meaning(String key) {
        if (nonDetects.hasKey(key)) {
            return Kind.BELOW;
        }
        if (missing.hasKey(key)) {
            return Kind.MISSING;
        }
        if (WordList.NON_DETECTS.hasKey(key)) {
            return Kind.BELOW;
        }
        return WordList.ABOVE_LIMIT.hasKey(key) ? Kind.ABOVE : Kind.WORD;
    }

    private Kind qualify(String word, String sign) {
        Kind bySign =
                switch (sign) {
                    case "<" -> Kind.BELOW;
                    case ">" -> Kind.ABOVE;
                    default -> Kind.WORD;
                };
        if (word.isEmpty()) {
            return bySign;
        }
        Kind byWord = MORE.hasKey(word) ? Kind.ABOVE : meaning(word);
        if (LESS.hasKey(word)) {
            byWord = Kind.BELOW;
        }
        boolean censored = byWord == Kind.BELOW || byWord == Kind.ABOVE;
        return censored && (sign.isEmpty() || bySign == byWord) ? byWord : Kind.WORD;
    }
}
