package org.sisnet.study.request;

import java.util.Set;

/**
 * The names that a model's parameter cannot use for its column, which are the options and columns of release 1.1.0. The
 * list must never grow, because a parameter keeps its column in every later release. If a newer column clashes with a
 * parameter, the newer column is renamed.
 */
final class ReservedNames {
    private static final Set<String> NAMES = Set.of("""
            above activation activation_ratio against algorithm amplitude assortativity band bounds branch burn_in
            by_degree by_node by_state censored_fraction chi chi_squared clustering columns components count
            coverage cutoff data degree_cap degree_sampling degrees delta_hmf delta_local delta_max delta_min
            dimension distance distance_exponent distance_scale duration edge_prevalence edges eigenvector endemic
            endemic_coverage endemic_fraction errors eta_hmf eta_kmax eta_kmax_local eta_kmin_local eta_kmin_max
            eta_kmin_min exponent extinct_fraction frequency gamma graph growth_rate i_kl ignore_ids immunise
            immunise_top infect infected_neighbours input_format ipr k k_infected kappa_tilde kind kmax kmin l
            lambda lambda_activation lambda_c lambda_c_annealed lambda_c_static largest_component largest_error
            largest_strength lifetime lifetime_at_least limit log10_lifetime loops mass_at_cap mean mean_degree
            median_error member method model mse mu node nodes omega omega_c omega_opt p_k phi_k points r0 r0_star
            rank rank_by repeated_edges rho rho0 rho_high rho_k rho_low rho_node rms_difference runs s_kl scenario
            second_moment second_peak seed set settled side simple source_degree stable stages start state summary
            surviving survivors susceptible_neighbours t theta_k time tolerance total_weight upper_bound weights z
            zeta_k
            """.strip().split("\\s+"));

    private ReservedNames() {}

    static boolean contains(String name) {
        return NAMES.contains(name) || name.matches("rho_.*|.*_(se|given|model)");
    }
}
