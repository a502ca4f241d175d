package hookline.base;

import java.util.ArrayList;
import java.util.List;

/** Tells things of one name apart. */
public final class DistinctNames {
    private DistinctNames() {}

    /** Each thing gets the first of its spellings that no other shares, or else its last one and a number. */
    public static List<String> of(List<List<String>> spellings) {
        List<String> names = new ArrayList<>();
        for (List<String> own : spellings) {
            String name = own.stream()
                    .filter(spelling -> spellings.stream()
                                    .filter(each -> each.contains(spelling))
                                    .count()
                            == 1)
                    .findFirst()
                    .orElse(own.get(own.size() - 1));
            String numbered = name;
            for (int number = 2; names.contains(numbered); number++) {
                numbered = name + " (" + number + ")";
            }
            names.add(numbered);
        }
        return names;
    }
}
