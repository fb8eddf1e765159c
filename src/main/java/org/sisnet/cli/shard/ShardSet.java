package org.sisnet.cli.shard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.cli.support.Arguments;
import org.sisnet.cli.support.Version;
import org.sisnet.io.store.Metadata;
import org.sisnet.io.store.RecordReader;
import org.sisnet.io.store.StoredAnswer;
import org.sisnet.io.store.StoredShard;
import org.sisnet.io.text.InputFile;
import org.sisnet.study.sweep.ShardableStudy;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * The shard files of one sweep. The constructor refuses a shard that is missing, repeated, damaged or from another
 * sweep.
 */
public final class ShardSet {
    /** A message names at most this many faults or missing shards, and counts the rest. */
    private static final int MAX_NAMED = 20;

    /** One shard's file, and the command that wrote it. */
    public record Member(Path file, Metadata record, StoredShard shard, ParseResult parsed) {}

    private final List<Member> members = new ArrayList<>();

    public ShardSet(List<Path> files, Function<List<String>, ParseResult> parser) {
        List<String> faults = new ArrayList<>();
        for (Path file : files) {
            try {
                members.add(read(file, parser));
            } catch (InputException e) {
                faults.add(String.valueOf(e.getMessage()));
            }
        }
        refuse(faults);
        members.sort(Comparator.comparingInt(member -> member.shard().index()));
        Member first = first();
        for (int i = 1; i < members.size(); i++) {
            Member member = members.get(i);
            String difference = difference(member, first);
            if (difference != null) {
                faults.add(member.file() + " and " + first.file() + " " + difference);
            } else if (member.shard().index() == members.get(i - 1).shard().index()) {
                faults.add("shard " + member.shard().index() + " is given twice, as "
                        + members.get(i - 1).file() + " and " + member.file());
            }
        }
        refuse(faults);
        int count = first.shard().count();
        if (members.size() < count) {
            int[] present =
                    members.stream().mapToInt(member -> member.shard().index()).toArray();
            List<String> missing = IntStream.rangeClosed(1, count)
                    .filter(index -> Arrays.binarySearch(present, index) < 0)
                    .mapToObj(index -> index + "/" + count)
                    .toList();
            throw new InputException((missing.size() == 1 ? "missing shard " : "missing shards ") + some(missing, ", ")
                    + "; merge needs all " + count);
        }
    }

    private static Member read(Path file, Function<List<String>, ParseResult> parser) {
        Metadata record = RecordReader.read(file);
        StoredShard shard = record.shard();
        try {
            if (shard != null) {
                ParseResult parsed = parser.apply(record.arguments());
                if (parsed.commandSpec().findOption(Sharding.FLAG) != null) {
                    return new Member(file, record, shard, parsed);
                }
            }
        } catch (ParameterException e) {
            throw new InputException(
                    file + " has a command that this version cannot read; use sisnet " + record.version(), e);
        }
        throw new InputException(file + " is not a shard: it was written without --shard");
    }

    private static @Nullable String difference(Member one, Member other) {
        List<String> its = Arguments.sweep(one.parsed());
        List<String> others = Arguments.sweep(other.parsed());
        if (!its.equals(others)) {
            return "come from different commands (" + only(its, others) + " against " + only(others, its) + ")";
        }
        if (one.shard().count() != other.shard().count()) {
            return "come from different numbers of shards (" + one.shard().count() + " and "
                    + other.shard().count() + ")";
        }
        if (!one.record().inputs().equals(other.record().inputs())) {
            return "come from different input files (their checksums differ)";
        }
        if (!one.shard().plan().equals(other.shard().plan())) {
            return "were cut into different pieces, by sisnet " + one.record().version() + " and "
                    + other.record().version() + ", as happens when --method all gains a method;"
                    + " compute them with one release";
        }
        return null;
    }

    private static String only(List<String> words, List<String> others) {
        List<String> own = words.stream().filter(word -> !others.contains(word)).toList();
        return own.isEmpty() ? "the default" : String.join(" ", own);
    }

    private static void refuse(List<String> faults) {
        if (!faults.isEmpty()) {
            throw new InputException(some(faults, "; "));
        }
    }

    private static String some(List<String> items, String joint) {
        return String.join(joint, items.subList(0, Math.min(MAX_NAMED, items.size())))
                + (items.size() > MAX_NAMED ? " and " + (items.size() - MAX_NAMED) + " more" : "");
    }

    /** Returns the shard with the lowest number. The others have the same command, inputs and pieces to share out. */
    public Member first() {
        return members.get(0);
    }

    /** Returns the release that wrote the shards or, if they come from several releases, the running one. */
    public String version() {
        String version = first().record().version();
        return members.stream().allMatch(member -> member.record().version().equals(version)) ? version : Version.get();
    }

    /** Whether every shard was given the same value of an option. */
    public boolean agreeOn(String flag) {
        String value = Arguments.value(first().parsed(), flag);
        return members.stream().allMatch(member -> Objects.equals(value, Arguments.value(member.parsed(), flag)));
    }

    /** Refuses input files that are not the ones that the shards read. */
    public void checkInputs(List<InputFile> inputs) {
        for (InputFile input : inputs) {
            if (!first().record().inputs().contains(input)) {
                throw new InputException("the input " + input.name() + " has changed since " + first().file()
                        + " was computed; put the old one back, or compute the shards again");
            }
        }
    }

    /** Collects the pieces from all shards. Any shard may hold any piece, but each piece must occur exactly once. */
    public FinishedPieces pieces(ShardableStudy study) {
        if (!first().shard().plan().equals(study.plan())) {
            throw misfit(first());
        }
        FinishedPieces pieces = new FinishedPieces(study);
        for (Member member : members) {
            for (StoredAnswer piece : member.shard().pieces()) {
                if (!pieces.lacks(piece.number())) {
                    throw misfit(member);
                }
                pieces.restore(piece);
            }
        }
        if (IntStream.range(0, study.size()).anyMatch(pieces::lacks)) {
            throw misfit(first());
        }
        return pieces;
    }

    private static InputException misfit(Member member) {
        return new InputException(member.file() + " does not fit the pieces into which this version cuts its command;"
                + " merge it with sisnet " + member.record().version());
    }
}
