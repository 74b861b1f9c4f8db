package org.milepost.spark.job;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.milepost.MilepostException;

/** The options on a job's command line, each written {@code --name value} or {@code --name=value}. */
public final class Arguments {
    private final List<Option> options;
    private final Map<String, String> values = new HashMap<>();

    private Arguments(List<Option> options) {
        this.options = options;
    }

    /** Refuses an option that is unknown, repeated, without its value, or required and absent. */
    public static Arguments parse(List<Option> options, List<String> words) {
        Arguments arguments = new Arguments(options);
        Deque<String> rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            arguments.take(rest);
        }
        for (Option option : options) {
            if (option.required() && !arguments.has(option.name())) {
                throw new MilepostException("--" + option.name() + " is required. " + option.help());
            }
        }
        return arguments;
    }

    private void take(Deque<String> rest) {
        String word = rest.remove();
        if (!word.startsWith("--")) {
            throw new MilepostException(
                    "'" + word + "' belongs to no option. Write --name value, and quote a value that has spaces.");
        }
        int equals = word.indexOf('=');
        Option option = named(equals < 0 ? word.substring(2) : word.substring(2, equals));
        String value = equals < 0 ? "" : word.substring(equals + 1);
        if (option.kind() == Option.Kind.FLAG) {
            if (equals >= 0) {
                throw new MilepostException("--" + option.name() + " takes no value. Give it alone, or leave it out.");
            }
        } else {
            if (equals < 0 && !rest.isEmpty() && !rest.element().startsWith("--")) {
                value = rest.remove();
            }
            if (value.isEmpty()) {
                throw new MilepostException("--" + option.name() + " needs a value. " + option.help());
            }
        }
        if (values.put(option.name(), value) != null) {
            throw new MilepostException("--" + option.name() + " is given twice. Keep one.");
        }
    }

    private Option named(String name) {
        return options.stream()
                .filter(option -> option.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new MilepostException("There is no option --" + name + ". Use "
                        + options.stream().map(option -> "--" + option.name()).collect(joining(", ")) + "."));
    }

    /** Whether the option or flag was given. */
    public boolean has(String name) {
        return values.containsKey(name);
    }

    public Optional<String> find(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public String text(String name) {
        return find(name).orElseThrow(() -> new MilepostException("--" + name + " is required."));
    }

    public String text(String name, String fallback) {
        return find(name).orElse(fallback);
    }

    public double number(String name) {
        try {
            return Double.parseDouble(text(name));
        } catch (NumberFormatException e) {
            throw new MilepostException("--" + name + " must be a number such as 2.5, but is '" + text(name) + "'.");
        }
    }

    public int positiveInteger(String name, int fallback) {
        if (!has(name)) {
            return fallback;
        }
        double number = number(name);
        if (number < 1 || number != (int) number) {
            throw new MilepostException("--" + name + " must be a whole number from 1 to " + Integer.MAX_VALUE
                    + ", but is '" + text(name) + "'.");
        }
        return (int) number;
    }

    /** The choice that the value matches in any letter case; the first if the option is absent. */
    public String choice(String name, String... choices) {
        String value = text(name, choices[0]);
        for (String choice : choices) {
            if (choice.equalsIgnoreCase(value)) {
                return choice;
            }
        }
        throw new MilepostException(
                "--" + name + " must be one of " + String.join(", ", choices) + ", but is '" + value + "'.");
    }

    /** The constant that the value names in any letter case. */
    public <E extends Enum<E>> E choice(String name, E fallback) {
        Class<E> type = fallback.getDeclaringClass();
        String[] names = EnumSet.allOf(type).stream()
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toArray(String[]::new);
        return has(name) ? Enum.valueOf(type, choice(name, names).toUpperCase(Locale.ROOT)) : fallback;
    }

    /** The names of the given options that are tables to read. */
    public List<String> inputs() {
        return options.stream()
                .filter(option -> option.kind() == Option.Kind.INPUT && has(option.name()))
                .map(Option::name)
                .toList();
    }
}
