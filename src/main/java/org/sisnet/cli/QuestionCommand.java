package org.sisnet.cli;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.sisnet.InputException;
import org.sisnet.cli.files.FileInputs;
import org.sisnet.cli.files.FineGridTheories;
import org.sisnet.cli.files.PlotOutput;
import org.sisnet.cli.files.SavedGraph;
import org.sisnet.cli.files.TableOutput;
import org.sisnet.cli.shard.FinishedPieces;
import org.sisnet.cli.shard.ResumableRun;
import org.sisnet.cli.shard.Sharding;
import org.sisnet.cli.slurm.Slurm;
import org.sisnet.cli.support.Arguments;
import org.sisnet.cli.support.Execution;
import org.sisnet.cli.support.Flags;
import org.sisnet.cli.support.Terminal;
import org.sisnet.network.Graph;
import org.sisnet.study.method.Answer;
import org.sisnet.study.request.Inputs;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Question;
import org.sisnet.study.request.Request;
import org.sisnet.study.sweep.Runner;
import org.sisnet.study.sweep.ShardableStudy;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command that asks one question: it parses the options, runs one study, and writes the table. */
record QuestionCommand(Question question, Commands commands) implements Command {
    @Override
    public String name() {
        return question.command();
    }

    @Override
    public String description() {
        return question.description();
    }

    @Override
    public String example() {
        return question.example();
    }

    @Override
    public void declare(CommandSpec spec) {
        for (Option option : commands.workbench().options(question)) {
            String help = option != Option.METHOD
                    ? question.help(option)
                    : option.help() + ": "
                            + String.join(", ", commands.workbench().methods(question)) + ", or all (default: "
                            + question.standardMethods() + ").";
            spec.addOption(
                    option.isRepeatable()
                            ? Flags.repeatable(option.flag(), option.label(), help)
                            : Flags.option(option.flag(), option.label(), help));
        }
        if (question == Question.NETWORK) {
            SavedGraph.declare(spec);
        }
        TableOutput.declare(spec);
        PlotOutput.declare(spec);
        Execution.declareThreads(spec);
        spec.addOption(Flags.option(Sharding.FLAG, "I/N", "Computes part I of N. sisnet merge joins the parts."));
        spec.addOption(Flags.option(ResumableRun.FLAG, "", "Goes on with an interrupted run into the same --output."));
        Slurm.declare(spec);
        spec.usageMessage()
                .optionListHeading("%nA GRID is 0.3, or 0.1,0.2, or lin:FROM:TO:COUNT, or log:FROM:TO:COUNT.%n%n");
    }

    @Override
    public int run(ParseResult parsed, Terminal terminal) {
        FileInputs inputs = new FileInputs(terminal);
        Request request = request(parsed, inputs);
        List<Path> read = commands.workbench().files(request);
        Slurm slurm = Slurm.of(parsed, request, read);
        Sharding sharding = parsed.hasMatchedOption(Sharding.FLAG) ? Sharding.of(parsed, read) : null;
        Execution execution = new Execution(parsed, terminal);
        TableOutput output = new TableOutput(parsed, terminal, read);
        SavedGraph saved = parsed.hasMatchedOption(SavedGraph.FLAG) ? new SavedGraph(parsed, read) : null;
        PlotOutput plot = PlotOutput.of(parsed, read);
        Path file = output.regularFile();
        ResumableRun resumable =
                file == null ? null : new ResumableRun(commands::parse, parsed, inputs, file, terminal);
        List<String> storedMethods = resumable == null || slurm != null ? null : resumable.storedMethods();
        ShardableStudy study = commands.workbench()
                .study(request, storedMethods != null ? storedMethods : Slurm.storedMethods(parsed, request));
        output.arrangement().check(study.columns());
        if (plot != null) {
            plot.check(study.columns());
        }
        if (slurm != null) {
            return slurm.submit(study.methods(), terminal);
        }
        Graph graph = saved == null ? null : commands.workbench().graph(request);
        ToIntFunction<FinishedPieces> write = pieces -> {
            if (sharding != null) {
                return sharding.write(study, pieces, output, inputs, terminal);
            }
            Answer answer = pieces.assemble();
            if (saved != null && graph != null) {
                saved.write(graph, output.record(study, answer, inputs), terminal);
            }
            int exit = file == null
                    ? output.write(study, answer, inputs)
                    : output.write(answer, output.record(study, answer, inputs).withComputedBy(pieces.releases()));
            if (plot != null) {
                plot.draw(
                        output.arrangement().drawn(answer.table()),
                        new FineGridTheories(study, answer.table(), execution, terminal),
                        output.hasRecord() ? null : output.record(study, answer, inputs),
                        terminal);
            }
            return exit;
        };
        BitSet wanted = sharding == null ? Runner.all(study) : sharding.pieces(study, output);
        if (resumable != null) {
            return resumable.run(study, wanted, execution, write);
        }
        if (parsed.hasMatchedOption(ResumableRun.FLAG)) {
            throw new InputException("--resume needs --output FILE, beside which the finished work is kept");
        }
        FinishedPieces pieces = new FinishedPieces(study);
        execution.compute(study, wanted, pieces::add);
        return write.applyAsInt(pieces);
    }

    /** Builds the request from a parsed command line. */
    Request request(ParseResult parsed, Inputs inputs) {
        Map<Option, String> options = new EnumMap<>(Option.class);
        for (Option option : Option.values()) {
            if (parsed.hasMatchedOption(option.flag())) {
                options.put(option, Arguments.text(parsed.matchedOption(option.flag())));
            }
        }
        return new Request(question, options, inputs);
    }
}
