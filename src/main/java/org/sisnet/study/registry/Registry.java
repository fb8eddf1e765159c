package org.sisnet.study.registry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Method;
import org.sisnet.study.method.Solver;
import org.sisnet.study.method.adaptive.AdaptiveMethods;
import org.sisnet.study.method.degree.DegreeMethods;
import org.sisnet.study.method.graph.GraphMethods;
import org.sisnet.study.method.joint.JointMethods;
import org.sisnet.study.method.outbreak.OutbreakMethods;
import org.sisnet.study.method.simulated.Simulator;
import org.sisnet.study.method.sizes.SizeMethods;
import org.sisnet.study.request.Question;
import org.sisnet.table.Glossary;
import org.sisnet.table.MethodStyle;

/** The methods that can be chosen. A line here puts a method in every command that it can answer. */
public final class Registry {
    public static final Registry STANDARD = new Registry(List.of(
            DegreeMethods.HMF,
            DegreeMethods.PHMF,
            DegreeMethods.RNA,
            DegreeMethods.AME,
            JointMethods.HMF,
            JointMethods.PAIR,
            JointMethods.MEMORY,
            GraphMethods.QMF,
            GraphMethods.PQMF,
            GraphMethods.MEMORY,
            GraphMethods.COVARIANCE,
            DegreeMethods.QMF_ESTIMATE,
            DegreeMethods.REINFECTION,
            Simulator.METHOD,
            SizeMethods.HMF,
            SizeMethods.RNA,
            SizeMethods.AME,
            SizeMethods.QMF,
            SizeMethods.PQMF,
            SizeMethods.SIMULATOR,
            OutbreakMethods.SIMULATOR,
            OutbreakMethods.LIFESPAN_PEAK,
            OutbreakMethods.STAR_EXACT,
            OutbreakMethods.STAR_CYCLE,
            OutbreakMethods.HITTING_EXACT,
            OutbreakMethods.HITTING_RECURSION,
            OutbreakMethods.HITTING_ESTIMATE,
            AdaptiveMethods.PAIR,
            AdaptiveMethods.EARLY,
            AdaptiveMethods.OUTBREAK,
            AdaptiveMethods.AME,
            AdaptiveMethods.SIMULATOR,
            DegreeMethods.EXPONENTS,
            GraphMethods.NETWORK));

    private final List<Method> methods;
    private final Glossary glossary;

    private Registry(List<Method> methods) {
        this.methods = List.copyOf(methods);
        List<MethodStyle> styles = new ArrayList<>();
        for (Method method : methods) {
            if (!method.name().isEmpty()) {
                styles.add(method.style());
            }
        }
        this.glossary = new Glossary(styles);
    }

    /** These methods and one more. */
    public Registry with(Method method) {
        List<Method> more = new ArrayList<>(methods);
        more.add(method);
        return new Registry(more);
    }

    public List<Method> methods() {
        return methods;
    }

    /** The labels and looks of these methods. */
    public Glossary glossary() {
        return glossary;
    }

    /** The solver that each method has for a question and a family of models, by the method's name. See {@link Method#solver}. */
    public Map<String, Solver> solvers(Question question, Abilities.Models family) {
        Map<String, Solver> solvers = new LinkedHashMap<>();
        for (Method method : methods) {
            method.solver(question, family).ifPresent(solver -> solvers.put(method.name(), solver));
        }
        return solvers;
    }

    /** The names of the methods that answer a question. */
    public List<String> names(Question question) {
        return List.copyOf(solvers(question, Abilities.Models.SIS).keySet());
    }
}
