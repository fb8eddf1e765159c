package org.sisnet.io.store;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.table.JsonWriter;
import org.sisnet.io.text.InputFile;
import org.sisnet.io.text.ShellQuoting;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.exc.JacksonIOException;

/**
 * The record of how a table was made, which is stored as {@code FILE.meta.json}. It names no time or host, so that the
 * same run gives the same bytes.
 *
 * @param version the program's version
 * @param computedBy the releases that computed the table's pieces; empty if {@code version} computed them all
 * @param arguments the command line after the program's name
 * @param seed the random seed; null if nothing was random
 * @param notes what the run said about its inputs and results
 * @param equivalents the command lines that give a figure's rows; empty for any other table
 * @param exitCode the exit code of the run
 * @param shard the shard's pieces; null unless the run was one shard of a sweep
 * @param model the text of the model that {@code --model} named; empty for SIS
 */
public record Metadata(
        String version,
        List<String> computedBy,
        List<String> arguments,
        @Nullable Long seed,
        List<InputFile> inputs,
        List<String> notes,
        List<String> equivalents,
        int exitCode,
        @Nullable StoredShard shard,
        String model) {
    /** The format of every record except a shard's, which has {@link StoredShard#FORMAT_VERSION}. */
    static final int FORMAT_VERSION = 1;

    public Metadata {
        computedBy = computedBy.equals(List.of(version)) ? List.of() : List.copyOf(computedBy);
        arguments = List.copyOf(arguments);
        inputs = List.copyOf(inputs);
        notes = List.copyOf(notes);
        equivalents = List.copyOf(equivalents);
    }

    public Metadata(
            String version, List<String> arguments, @Nullable Long seed, List<InputFile> inputs, List<String> notes) {
        this(version, arguments, seed, inputs, notes, List.of());
    }

    public Metadata(
            String version,
            List<String> arguments,
            @Nullable Long seed,
            List<InputFile> inputs,
            List<String> notes,
            List<String> equivalents) {
        this(version, List.of(), arguments, seed, inputs, notes, equivalents, 0, null, "");
    }

    public Metadata withShard(StoredShard part) {
        return new Metadata(version, computedBy, arguments, seed, inputs, notes, equivalents, exitCode, part, model);
    }

    public Metadata withArguments(List<String> words) {
        return new Metadata(version, computedBy, words, seed, inputs, notes, equivalents, exitCode, shard, model);
    }

    public Metadata withVersion(String other) {
        return new Metadata(other, computedBy, arguments, seed, inputs, notes, equivalents, exitCode, shard, model);
    }

    public Metadata withComputedBy(List<String> releases) {
        return new Metadata(version, releases, arguments, seed, inputs, notes, equivalents, exitCode, shard, model);
    }

    /** Writes the record of the table that has the given checksum. */
    void writeTo(OutputStream stream, String tableSha256) throws IOException {
        List<String> command = new ArrayList<>(List.of("sisnet"));
        command.addAll(arguments);
        Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
        try (JsonGenerator json = JsonWriter.generator(out, true)) {
            json.writeStartObject();
            json.writeNumberProperty("format_version", shard == null ? FORMAT_VERSION : shard.formatVersion());
            json.writeStringProperty("version", version);
            if (!computedBy.isEmpty()) {
                writeStrings(json, "computed_by", computedBy);
            }
            writeStrings(json, "command", command);
            json.writeStringProperty("command_line", ShellQuoting.join(command));
            if (!equivalents.isEmpty()) {
                writeStrings(json, "equivalent_commands", equivalents);
            }
            if (seed == null) {
                json.writeNullProperty("seed");
            } else {
                json.writeNumberProperty("seed", seed);
            }
            json.writeArrayPropertyStart("inputs");
            for (InputFile input : inputs) {
                json.writeStartObject();
                json.writeStringProperty("name", input.name());
                json.writeStringProperty("sha256", input.sha256());
                json.writeEndObject();
            }
            json.writeEndArray();
            if (!model.isEmpty()) {
                json.writeStringProperty("model", model);
            }
            writeStrings(json, "notes", notes);
            if (exitCode != 0) {
                json.writeNumberProperty("exit_code", exitCode);
            }
            json.writeStringProperty("sha256", tableSha256);
            if (shard != null) {
                json.writeName("shard");
                shard.writeTo(json, this);
            }
            json.writeEndObject();
        } catch (JacksonIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        out.write('\n');
        out.flush();
    }

    static void writeStrings(JsonGenerator json, String name, List<String> values) {
        json.writeName(name);
        json.writeArray(values.toArray(new String[0]), 0, values.size());
    }
}
