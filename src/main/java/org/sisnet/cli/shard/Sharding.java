package org.sisnet.cli.shard;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.sisnet.InputException;
import org.sisnet.cli.files.FileInputs;
import org.sisnet.cli.files.SavedGraph;
import org.sisnet.cli.files.TableOutput;
import org.sisnet.cli.support.Terminal;
import org.sisnet.io.store.StoredShard;
import org.sisnet.io.text.FileSupport;
import org.sisnet.study.method.Answer;
import org.sisnet.study.sweep.Shard;
import org.sisnet.study.sweep.ShardableStudy;
import picocli.CommandLine.ParseResult;

/** The part of a study that {@code --shard} asks for. */
public record Sharding(Shard shard) {
    public static final String FLAG = "--shard";

    /**
     * Reads {@code --shard}, and refuses options that need the whole table and inputs that a merge could not read
     * again.
     */
    public static Sharding of(ParseResult parsed, List<Path> inputs) {
        Shard shard = Shard.parse(parsed.matchedOptionValue(FLAG, ""));
        if (parsed.hasMatchedOption("--plot")) {
            throw new InputException("--plot does not go with --shard; give it to sisnet merge");
        }
        if (parsed.hasMatchedOption(SavedGraph.FLAG)) {
            throw new InputException("--save does not go with --shard; save the graph in a run of its own");
        }
        for (Path input : inputs) {
            if (FileSupport.isStream(input)) {
                throw new InputException("--shard cannot read standard input or a pipe, since merge reads the input"
                        + " again; name a file");
            }
        }
        return new Sharding(shard);
    }

    /**
     * Returns the pieces that this shard computes. If they make up only part of a row, the output must be a file,
     * because that part is stored in the file's record.
     */
    public BitSet pieces(ShardableStudy study, TableOutput output) {
        BitSet pieces = shard.pieces(study);
        if (!output.hasRecord() && study.splits(pieces)) {
            throw new InputException("shard " + shard + " holds only some of the runs of a point; give --output FILE,"
                    + " and join the files with sisnet merge");
        }
        if (!output.hasRecord() && !output.arrangement().isNone()) {
            throw new InputException("--select, --sort and --top apply to the whole table; write the shards with"
                    + " --output FILE, and join them with sisnet merge");
        }
        return pieces;
    }

    /** Writes the complete rows to the table and every piece to its record, and returns the exit code. */
    public int write(
            ShardableStudy study, FinishedPieces pieces, TableOutput output, FileInputs inputs, Terminal terminal) {
        Answer whole = pieces.assembleWhole();
        StoredShard stored =
                new StoredShard(shard.index(), shard.count(), study.plan(), study.methods(), pieces.stored());
        int exit = output.write(
                whole,
                output.record(study, whole, inputs)
                        .withComputedBy(pieces.releases())
                        .withShard(stored));
        if (!output.hasRecord()) {
            terminal.say("these are the rows of shard " + shard + "; sisnet merge needs shards written with --output");
        }
        return exit;
    }
}
