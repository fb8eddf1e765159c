package org.sisnet.study.sweep;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.study.method.Answer;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Rows;
import org.sisnet.table.Table;

/** The same study on each of several graphs. Its table stacks their rows, with a column that names the graph. */
public final class SeveralGraphs implements ShardableStudy {
    /** One graph's study. Among the pieces of all graphs, its own start at the number {@code from}. */
    private record Member(String name, ShardableStudy study, int from) {
        int to() {
            return from + study.size();
        }

        BitSet own(BitSet pieces) {
            return pieces.get(from, to());
        }

        List<String> named(List<String> remarks) {
            return remarks.stream().map(remark -> name + ": " + remark).toList();
        }
    }

    private final List<Member> members = new ArrayList<>();

    /** The function makes the study of a request that has one graph. */
    public SeveralGraphs(Request request, Function<Request, ShardableStudy> single) {
        List<String> paths = request.graphs();
        List<String> names =
                paths.stream().map(path -> new File(path).getName()).toList();
        int from = 0;
        for (int i = 0; i < paths.size(); i++) {
            String path = paths.get(i);
            if (paths.indexOf(path) < i) {
                throw new InputException("--graph " + path + " is given twice");
            }
            String name = Collections.frequency(names, names.get(i)) > 1 ? path : names.get(i);
            try {
                ShardableStudy study =
                        single.apply(request.as(request.question(), Map.of(Option.GRAPH, path), Set.of()));
                members.add(new Member(name, study, from));
                from += study.size();
            } catch (InputException e) {
                throw naming(name, e);
            }
        }
    }

    private SeveralGraphs(String name, ShardableStudy study) {
        members.add(new Member(name, study, 0));
    }

    @Override
    public List<ShardableStudy> finerTheories(String key, boolean log) {
        return members.stream()
                .<ShardableStudy>flatMap(member -> member.study().finerTheories(key, log).stream()
                        .map(theory -> new SeveralGraphs(member.name(), theory)))
                .toList();
    }

    @Override
    public Optional<String> varied() {
        return members.getFirst().study().varied();
    }

    @Override
    public List<Supplier<Table>> plotDetails(String key, boolean log, Table computed) {
        List<Supplier<Table>> parts = new ArrayList<>();
        for (Member member : members) {
            Table own = new Table(computed.columns());
            for (Rows.Row row : Rows.of(computed)
                    .where(Quantity.GRAPH.column(), member.name())
                    .list()) {
                own.add(computed.names().stream().map(row::cell).toArray());
            }
            for (Supplier<Table> part : member.study().plotDetails(key, log, own)) {
                parts.add(() -> {
                    Table rows = part.get();
                    Table named = new Table(withGraph(Stream.of(rows.columns())));
                    named.row().with(Quantity.GRAPH, member.name()).addEach(rows);
                    return named;
                });
            }
        }
        return parts;
    }

    private static InputException naming(String name, InputException fault) {
        String message = String.valueOf(fault.getMessage());
        return message.contains(name) ? fault : new InputException(name + ": " + message, fault);
    }

    @Override
    public List<Column> columns() {
        return withGraph(members.stream().map(member -> member.study().columns()));
    }

    private static List<Column> withGraph(Stream<List<Column>> own) {
        Set<Column> columns = new LinkedHashSet<>(List.of(Quantity.GRAPH.key()));
        own.forEach(columns::addAll);
        return List.copyOf(columns);
    }

    @Override
    public int size() {
        return members.get(members.size() - 1).to();
    }

    @Override
    public int maxThreads() {
        return members.stream()
                .mapToInt(member -> member.study().maxThreads())
                .min()
                .orElseThrow();
    }

    @Override
    public @Nullable Long seed() {
        return members.get(0).study().seed();
    }

    @Override
    public Answer compute(int piece) {
        Member member =
                members.stream().filter(one -> piece < one.to()).findFirst().orElseThrow();
        try {
            return member.study().compute(piece - member.from());
        } catch (InputException e) {
            throw naming(member.name(), e);
        }
    }

    @Override
    public Answer assemble(List<Answer> pieces) {
        return stacked(member -> member.study().assemble(pieces.subList(member.from(), member.to())));
    }

    @Override
    public Answer assembleWhole(List<@Nullable Answer> pieces) {
        return stacked(member -> member.study().assembleWhole(pieces.subList(member.from(), member.to())));
    }

    private Answer stacked(Function<Member, Answer> answering) {
        List<Answer> answers = members.stream().map(answering).toList();
        Table table = new Table(
                withGraph(answers.stream().map(answer -> answer.table().columns())),
                answers.get(0).table().glossary());
        List<String> notes = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        for (int m = 0; m < members.size(); m++) {
            Member member = members.get(m);
            table.row()
                    .with(Quantity.GRAPH, member.name())
                    .addEach(answers.get(m).table());
            notes.addAll(member.named(answers.get(m).notes()));
            failures.addAll(member.named(answers.get(m).failures()));
        }
        return new Answer(table, notes, failures);
    }

    /**
     * Deals each graph's pieces as if it were alone, but rotates the shards from graph to graph. Otherwise the first
     * shards would get the extra pieces of every graph.
     */
    @Override
    public int[] owners(int shards) {
        int[] owners = new int[size()];
        long first = 0;
        for (Member member : members) {
            int[] own = member.study().owners(shards);
            for (int piece = 0; piece < own.length; piece++) {
                owners[member.from() + piece] = (int) ((first + own[piece]) % shards);
            }
            Map<Integer, Long> loads =
                    Arrays.stream(own).boxed().collect(Collectors.groupingBy(shard -> shard, Collectors.counting()));
            first += Collections.frequency(loads.values(), Collections.max(loads.values()));
        }
        return owners;
    }

    @Override
    public boolean splits(BitSet pieces) {
        return members.stream().anyMatch(member -> member.study().splits(member.own(pieces)));
    }

    @Override
    public List<String> simulatedPoints(BitSet pieces) {
        return members.stream()
                .flatMap(member -> member.named(member.study().simulatedPoints(member.own(pieces))).stream())
                .toList();
    }

    @Override
    public List<String> methods() {
        return members.get(0).study().methods();
    }

    @Override
    public String plan() {
        return members.stream().map(member -> member.study().plan()).collect(Collectors.joining("+"));
    }
}
