package org.sisnet.study.request;

import static org.sisnet.study.request.Option.AGAINST;
import static org.sisnet.study.request.Option.ERRORS;
import static org.sisnet.study.request.Option.LAMBDA;
import static org.sisnet.study.request.Option.MU;
import static org.sisnet.study.request.Option.OMEGA;
import static org.sisnet.study.request.Option.RHO0;
import static org.sisnet.study.request.Option.T;

import java.util.List;

/** What can be asked. Each question is a command, and its answer is one table. */
public enum Question {
    THRESHOLD(
            "threshold",
            "The epidemic threshold lambda_c.",
            "--degrees powerlaw --gamma 2.75 --kmin 3 --kmax 50 --method hmf,phmf,rna,ame --omega 0,1,inf",
            "rna",
            List.of(MU, OMEGA)),
    STATIONARY(
            "stationary",
            "The stationary prevalence, overall or by degree.",
            "--degrees poisson --mean 5 --kmax 30 --method rna,ame --lambda lin:0.1:0.5:5",
            "rna",
            List.of(MU, OMEGA, LAMBDA)),
    EVOLVE(
            "evolve",
            "The prevalence against time.",
            "--degrees regular --k 6 --method hmf,ame --lambda 0.3 --rho0 0.01 --t lin:0:20:11",
            "rna",
            List.of(MU, RHO0, OMEGA, LAMBDA, T)),
    COMPARE(
            "compare",
            "The prevalence by several methods side by side, with their errors. With --t, along a trajectory.",
            "--degrees powerlaw --gamma 2.5 --kmin 3 --kmax 100 --lambda log:0.1:1:5",
            "hmf,phmf,rna,ame",
            List.of(AGAINST, Option.STATE, ERRORS, Option.SUMMARY)),
    EQUILIBRIA(
            "equilibria",
            "Every stationary state, stable or not. With --plot, the bifurcation diagram.",
            "--degrees regular --k 6 --model nonlinear --set nu=2 --lambda lin:0.1:0.3:5",
            "rna",
            List.of(MU, OMEGA, LAMBDA)),
    BIFURCATIONS(
            "bifurcations",
            "The folds, thresholds, pitchforks and Hopf points. Over a second parameter, the phase diagram.",
            "--degrees regular --k 6 --model nonlinear --set nu=2 --omega 0,1,inf --between 0.01,1",
            "rna",
            List.of(MU, OMEGA, LAMBDA)),
    OPTIMAL_REWIRING(
            "optimal-rewiring",
            "The rewiring rate at which the threshold is highest.",
            "--degrees powerlaw --gamma 2.75 --kmin 3 --kmax 50",
            "rna",
            List.of(MU)),
    EXPONENTS(
            "exponents",
            "Bounds on the critical exponents of a power law. With --kmin, --kmax and --lambda, also the slopes of the RNA solution.",
            "--gamma 2.25,2.75,3.5",
            "",
            List.of(Option.GAMMA)),
    OUTBREAK(
            "outbreak",
            "How likely a large outbreak from one node is, how large it gets, and how fast it grows. The model is sir by default.",
            "--degrees regular --k 6 --nodes 2000 --lambda 0.2,0.35,0.5 --method rna,sim",
            "rna",
            List.of(MU, OMEGA, LAMBDA)),
    LIFESPAN(
            "lifespan",
            "How long an outbreak from one node lives, how far it gets, and how often it becomes endemic.",
            "--graph erdos-renyi --mean 5 --nodes 1000 --lambda lin:0.1:0.3:5",
            "sim",
            List.of(MU, OMEGA, LAMBDA)),
    HITTING_TIME(
            "hitting-time",
            "The mean time that a permanently infected node takes to infect another.",
            "--graph chain --distance 5 --lambda 0.5 --method exact,recursion,sim",
            "sim",
            List.of(MU, LAMBDA)),
    ADAPTIVE_OUTBREAK(
            "adaptive outbreak",
            "Whether an outbreak starts: R0, the threshold, the critical rewiring rate and the scenario.",
            "--mean 10 --z 1.9 --omega 3 --lambda 0.3",
            "",
            List.of(MU, OMEGA, LAMBDA)),
    ADAPTIVE_EVOLVE(
            "adaptive evolve",
            "The prevalence, the mean degree of infected nodes and the closure z against time.",
            "--degrees poisson --mean 10 --kmax 30 --omega 1 --lambda 0.3 --t lin:0:10:11",
            "pair",
            List.of(MU, RHO0, OMEGA, LAMBDA, T)),
    ADAPTIVE_STATIONARY(
            "adaptive stationary",
            "Every equilibrium with its stability, or the state that is reached from --rho0.",
            "--mean 10 --z 1 --omega 5 --lambda lin:0.4:0.7:4",
            "pair",
            List.of(MU, OMEGA, LAMBDA)),
    ADAPTIVE_BIFURCATIONS(
            "adaptive bifurcations",
            "The transcritical, fold and Hopf points. Over a grid of --omega, the phase diagram.",
            "--mean 10 --z 1 --omega 1,5,40",
            "pair",
            List.of(MU, OMEGA)),
    ADAPTIVE_FIT(
            "adaptive fit",
            "The constant z with which the pair model best fits measured equilibria.",
            "--mean 10 --omega 5 --data docs/examples/adaptive-equilibria.csv",
            "pair",
            List.of(MU, OMEGA)),
    NETWORK(
            "network",
            "The size and the degrees of a network, as it is read or drawn.",
            "--degrees powerlaw --gamma 2.75 --kmin 3 --nodes 1e4 --simple",
            "",
            List.of());

    private final String command;
    private final String description;
    private final String example;
    private final String standardMethods;
    private final List<Option> own;

    Question(String command, String description, String example, String standardMethods, List<Option> own) {
        this.command = command;
        this.description = description;
        this.example = example;
        this.standardMethods = standardMethods;
        this.own = own;
    }

    public String command() {
        return command;
    }

    public String description() {
        return description;
    }

    /** The options of a command line that works as it stands. */
    public String example() {
        return example;
    }

    /** What the help of this question says of an option. */
    public String help(Option option) {
        return this == OUTBREAK ? OutbreakChoice.help(option) : option.help();
    }

    /** The methods that answer when none is chosen. */
    public String standardMethods() {
        return standardMethods;
    }

    /** Whether it is about adaptive rewiring, where ω is the rate at which susceptible nodes drop infected contacts. */
    public boolean isAdaptive() {
        return command.startsWith("adaptive ");
    }

    /** Whether it is answered by following branches of equilibria in one parameter. */
    public boolean followsBranches() {
        return this == EQUILIBRIA || this == BIFURCATIONS;
    }

    /** Returns the options that the question always reads, whatever the method and the network. */
    public List<Option> own() {
        return own;
    }
}
