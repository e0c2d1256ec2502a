package edgewise.io.internal.mps;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Tells the fixed form from the free one. A file counts as fixed, so that names may hold spaces,
 * until a line makes sense in the free form only.
 */
final class Layout {
  private static final Set<String> BOUNDS_WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");

  private final Set<String> rows;
  private final Set<String> columns;
  private boolean free;

  /** The sets are views, which grow as the file is read. */
  Layout(Set<String> rows, Set<String> columns) {
    this.rows = rows;
    this.columns = columns;
  }

  static boolean needsValue(String boundType) {
    return !BOUNDS_WITHOUT_VALUE.contains(boundType);
  }

  /** The reading of a line that makes sense; if none does, the one that explains the fault best. */
  Card read(Section section, String whole, List<String> words) {
    List<String> fields = withoutComment(words);
    String line =
        fields.size() < words.size() ? whole.substring(0, Card.end(whole, fields)) : whole;
    Card byColumns = free ? null : Card.fixed(line);
    if (byColumns != null && makesSense(section, byColumns)) {
      return byColumns;
    }
    Card byWords = byWords(section, fields);
    if (makesSense(section, byWords)) {
      free = true;
      return byWords;
    }
    byColumns = Card.fixed(line);
    boolean better =
        byColumns != null
            && (makesSense(section, byColumns) || (!free && hasShape(section, byColumns)));
    return byColumns != null && better ? byColumns : byWords;
  }

  /** Whether a card has the fields that its section needs. */
  static boolean hasShape(Section section, Card card) {
    List<Card.Entry> entries = card.entries();
    return switch (section) {
      case ROWS -> !card.code().isEmpty() && !card.name().isEmpty() && entries.isEmpty();
      case BOUNDS ->
          !card.code().isEmpty()
              && entries.size() == 1
              && (!needsValue(card.code()) || !entries.get(0).number().isEmpty());
      case RHS, RANGES -> hasEntries(card);
      default -> hasEntries(card) && !card.name().isEmpty();
    };
  }

  private static boolean hasEntries(Card card) {
    for (Card.Entry entry : card.entries()) {
      if (entry.name().isEmpty() || entry.number().isEmpty()) {
        return false;
      }
    }
    return card.code().isEmpty() && !card.entries().isEmpty() && card.entries().size() <= 2;
  }

  private boolean makesSense(Section section, Card card) {
    boolean ofRows =
        section == Section.COLUMNS || section == Section.RHS || section == Section.RANGES;
    for (Card.Entry entry : card.entries()) {
      if (!(ofRows ? rows : columns).contains(entry.name())) {
        return false;
      }
    }
    return hasShape(section, card);
  }

  /** The name of a set may be left out, which the number of words shows. */
  private Card byWords(Section section, List<String> words) {
    return switch (section) {
      case ROWS -> Card.free(words, true, true);
      case RHS, RANGES -> Card.free(words, false, words.size() % 2 == 1);
      case BOUNDS -> Card.free(words, true, boundHasSet(words));
      default -> Card.free(words, false, true);
    };
  }

  private boolean boundHasSet(List<String> words) {
    if (words.size() != 3) {
      return words.size() > 3;
    }
    boolean startsWithColumn = columns.contains(words.get(1));
    boolean endsWithColumn = columns.contains(words.get(2));
    return needsValue(words.get(0).toUpperCase(Locale.ROOT))
        ? endsWithColumn && !startsWithColumn
        : endsWithColumn || !startsWithColumn;
  }

  /** After two fields, a word that starts with $ or *, and is no name, starts a comment. */
  private List<String> withoutComment(List<String> words) {
    for (int w = 2; w < words.size(); w++) {
      String word = words.get(w);
      if (Card.opensComment(word) && !rows.contains(word) && !columns.contains(word)) {
        return words.subList(0, w);
      }
    }
    return words;
  }
}
