package org.sisnet.cli.support;

import java.util.List;
import java.util.Optional;
import org.sisnet.study.request.Range;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Declares a command's flags, and reads their values. */
public final class Flags {
    private Flags() {}

    /** One or more files, given without a flag. */
    public static PositionalParamSpec files(String help) {
        return PositionalParamSpec.builder()
                .paramLabel("FILE")
                .arity("1..*")
                .required(true)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description(help)
                .build();
    }

    /** The value of an option that takes one whole number. */
    public static Optional<Integer> whole(ParseResult parsed, String flag, int min, int max) {
        if (!parsed.hasMatchedOption(flag)) {
            return Optional.empty();
        }
        return Optional.of((int) Range.whole(min, max).parse(parsed.matchedOptionValue(flag, ""), flag));
    }

    /** An option that takes one text each time that it is given. */
    public static OptionSpec repeatable(String flag, String label, String help) {
        return OptionSpec.builder(flag)
                .description(help)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("1")
                .paramLabel(label)
                .build();
    }

    /**
     * Declares an option that takes one value. If the label is empty it takes no value, and if the label is in brackets
     * the value is optional.
     */
    public static OptionSpec option(String flag, String label, String help) {
        OptionSpec.Builder option = OptionSpec.builder(flag).description(help);
        if (label.isEmpty()) {
            return option.type(boolean.class).arity("0").build();
        }
        if (label.startsWith("[")) {
            option.arity("0..1").fallbackValue("");
        }
        return option.type(String.class)
                .paramLabel(label.replace("[", "").replace("]", ""))
                .build();
    }
}
