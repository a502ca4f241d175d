package hookline.base;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.StringJoiner;

/** Small pieces of English and of number formatting that do not depend on the locale. */
public final class Words {
    private Words() {}

    /** "1 round", "3 rounds". */
    public static String count(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Java's formatter would do this, but takes 10 ms to start. */
    private static String grouped(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** With thousands separators while that is readable, then as a rounded power of ten. */
    public static String count(BigInteger count, String noun) {
        return count.bitLength() < 40 ? count(count.longValue(), noun) : large(count) + " " + noun + "s";
    }

    public static String large(BigInteger count) {
        if (count.bitLength() < 40) {
            return grouped(count.longValue());
        }
        BigDecimal rounded = new BigDecimal(count).round(new MathContext(3));
        int exponent = 2 - rounded.scale();
        return "about " + rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** The shortest decimal that reads back as the same value, with no ".0", and an exponent only if it would be very long. */
    public static String number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String plain = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        return plain.length() <= 30 ? plain : Double.toString(value).toLowerCase(Locale.ROOT);
    }

    /** A decimal number, as typed. */
    public static double parseNumber(String text) {
        String digits = text.strip();
        boolean plain = true;
        boolean whole = !digits.isEmpty() && digits.length() < 10;
        for (int i = 0; i < digits.length(); i++) {
            boolean digit = digits.charAt(i) >= '0' && digits.charAt(i) <= '9';
            whole &= digit;
            plain &= digit || "+-.eE".indexOf(digits.charAt(i)) >= 0;
        }
        try {
            double value = whole ? Integer.parseInt(digits) : plain ? Double.parseDouble(digits) : Double.NaN;
            if (Double.isFinite(value)) {
                return value;
            }
            throw new NumberFormatException();
        } catch (NumberFormatException e) {
            throw new InputException(quoted(text) + " is not a number like 0.001", e);
        }
    }

    /** The first few items, and how many more there are. */
    public static String some(Collection<?> items, int most) {
        return some(items, most, ", ");
    }

    public static String some(Collection<?> items, int most, String separator) {
        String shown = items.stream().limit(most).map(Object::toString).collect(joining(separator));
        return items.size() <= most ? shown : shown + " and " + (items.size() - most) + " more";
    }

    /** Text that stays on one line, whatever it held. */
    public static String oneLine(String text) {
        StringBuilder line = new StringBuilder();
        boolean afterBreak = false;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            boolean breaks = Character.isISOControl(letter) || letter == '\u2028' || letter == '\u2029';
            if (!breaks || !afterBreak) {
                line.append(breaks ? ' ' : letter);
            }
            afterBreak = breaks;
        }
        return line.toString().strip();
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** An enum constant as users type it. */
    public static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant that a user typed, in any letter case. */
    public static <E extends Enum<E>> E choice(Class<E> type, String text) {
        StringJoiner choices = new StringJoiner(", ");
        for (E constant : type.getEnumConstants()) {
            if (lowerCase(constant).equalsIgnoreCase(text.strip())) {
                return constant;
            }
            choices.add(constant.name().length() <= 2 ? constant.name() : lowerCase(constant));
        }
        throw new InputException(quoted(text) + " is not one of " + choices);
    }

    /** A piece of the user's input, short enough for an error message. */
    public static String quoted(String text) {
        String line = oneLine(text);
        return '"' + (line.length() > 60 ? line.substring(0, 60) + "..." : line) + '"';
    }
}
