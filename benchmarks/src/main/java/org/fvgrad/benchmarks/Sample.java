package org.fvgrad.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Repeated measurements, shown as their median and range. */
final class Sample {
    private final List<Double> values = new ArrayList<>();

    void add(double value) {
        values.add(value);
        values.sort(null);
    }

    double median() {
        return (values.get((values.size() - 1) / 2) + values.get(values.size() / 2)) / 2;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f (%.2f-%.2f)", median(), values.get(0), values.get(values.size() - 1));
    }

    static String scientific(double value) {
        return String.format(Locale.ROOT, "%.2e", value);
    }

    static void print(String format, Object... cells) {
        System.out.println(String.format(Locale.ROOT, format, cells));
    }

    /** The whole number at this place of the command line, if there is one. */
    static int argument(String[] args, int index, int otherwise) {
        return args.length > index ? Integer.parseInt(args[index]) : otherwise;
    }
}
