package org.bernoullibs.core.input;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Words that match in any case and spacing, and numeric codes that match by value. */
final class WordList {
    static final WordList EMPTY = new WordList(List.of());

    static final WordList NON_DETECTS = parse("ND|N/D|NQ|BDL|BLD|BLOD|BLQ|BQL|BLOQ|BLLOQ|BMDL|BRL|TND|LTDL"
            + "|<LOD|<LLOD|<LD|<LOQ|<LLOQ|<LLQ|<LQ|<DL|<MDL|<RL|<MRL|<LOR|<QL|<PQL|<IDL|<detection limit"
            + "|<limit of detection|not detected|none detected|non-detect|non-detected|no detect|undetected"
            + "|undetectable|not detectable|non-detectable|target not detected|not quantifiable|negative|neg"
            + "|below LOD|below LOQ|below LLOQ|below DL|below limit|below detection|below detection limit"
            + "|below the detection limit|below limit of detection|below the limit of detection"
            + "|below limit of quantification|below limit of quantitation|below quantification limit"
            + "|below reporting limit|n.n.|nicht nachweisbar|<BG|<NG|<NWG|non détecté|no detectado");

    static final WordList ABOVE_LIMIT =
            parse(">ULOQ|>ULQ|>UL|>LOQ|ALQ|AQL|ALOQ|TNTC|above ULOQ|above limit|too numerous to count");

    private final Set<String> keys;
    private final double[] codes;

    WordList(List<String> words) {
        keys = words.stream()
                .filter(word -> Double.isNaN(NumberSyntax.valueOf(word)))
                .map(Texts::key)
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
        codes = words.stream()
                .mapToDouble(NumberSyntax::valueOf)
                .filter(code -> !Double.isNaN(code))
                .toArray();
    }

    static WordList parse(String words) {
        return new WordList(List.of(words.split("\\|", -1)));
    }

    boolean hasKey(String key) {
        return keys.contains(key);
    }

    boolean hasCodes() {
        return codes.length > 0;
    }

    boolean hasCode(double value) {
        for (double code : codes) {
            if (code == value) {
                return true;
            }
        }
        return false;
    }
}
