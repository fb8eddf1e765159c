package org.sisnet.cli.support;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The three standard streams, and whether standard output and standard error go to a screen. */
public record Terminal(InputStream in, OutputStream out, PrintStream err, boolean outIsScreen, boolean errIsScreen) {
    /**
     * Returns the process's own streams. Java cannot test whether each one is a terminal, so the launcher script passes
     * that in system properties.
     */
    public static Terminal system() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                isScreen("sisnet.terminal.out"),
                isScreen("sisnet.terminal.err"));
    }

    private static boolean isScreen(String property) {
        String told = System.getProperty(property);
        return told == null ? hasConsole() : Boolean.parseBoolean(told);
    }

    @SuppressWarnings("SystemConsoleNull") // JDK 25 has no console when its output is redirected.
    private static boolean hasConsole() {
        Console console = System.console();
        return console != null && console.isTerminal();
    }

    /**
     * Prints one line on standard error. Control characters become spaces, so that text from a user's file can neither
     * break the line nor send commands to the terminal.
     */
    public void say(String message) {
        StringBuilder line = new StringBuilder("sisnet: ");
        for (int i = 0; i < message.length(); i++) {
            line.append(Character.isISOControl(message.charAt(i)) ? ' ' : message.charAt(i));
        }
        err.println(line);
    }
}
