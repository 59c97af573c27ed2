package dev.ordex.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way to pass off a theorem as proved is tried on a tiny development, with the real Coq. */
class CoqAuditTest {
  private static final String STATEMENT =
      "(* [tiny] A claim. *)\nDefinition claim := forall n : nat, n = 1 -> 0 < n.";
  private static final String PROOF = "Theorem claim_holds : claim. intros n ->. auto. Qed.";
  private static final String EXAMPLE =
      "Example claim_example : ~ vacuous claim. intros V. now apply (V 1). Qed.";

  @TempDir private Path folder;

  @BeforeAll
  static void needsCoq() throws Exception {
    CoqProofs.requireInstalled();
  }

  @Test
  void anHonestProofPasses() throws Exception {
    prove(STATEMENT, PROOF, EXAMPLE);
    assertThat(folder.resolve("Audit.vo")).exists();
  }

  @Test
  void anAdmittedLemmaFailsEvenIfUnused() {
    assertThatThrownBy(() -> prove(STATEMENT, PROOF + "\nLemma spare : False. Admitted.", EXAMPLE))
        .hasMessageContaining("Theorems.v:3: Admitted");
  }

  @Test
  void anAxiomOfTheLibraryFailsIfItIsNotOnTheList() {
    String proof =
        "Require ProofIrrelevance. Theorem claim_holds : claim."
            + " pose proof ProofIrrelevance.proof_irrelevance. intros n ->. auto. Qed.";
    assertThatThrownBy(() -> prove(STATEMENT, proof, EXAMPLE))
        .hasMessageContainingAll("not on the list", "ProofIrrelevance.proof_irrelevance");
  }

  @Test
  void anAssumptionCannotPassUnderTheNameOfAListedAxiom() {
    Source namesake =
        new Source(
            "Classical_Prop.v", "Set Warnings \"-local-declaration\". Hypothesis classic : False.");
    String proof =
        "Require Ordex.Classical_Prop. Theorem claim_holds : claim."
            + " destruct Classical_Prop.classic. Qed.";
    assertThatThrownBy(() -> prove(STATEMENT.replace("0 < n", "1 < n"), proof, EXAMPLE, namesake))
        .hasMessageContainingAll("named like the module of an axiom", "Classical_Prop.v");
  }

  @Test
  void aDeclaredInstanceFailsEvenIfUnused() {
    String spare = "\nExisting Class False. Global Declare Instance spare : False.";
    assertThatThrownBy(() -> prove(STATEMENT, PROOF + spare, EXAMPLE))
        .hasMessageContaining("Theorems.v:3: Declare");
  }

  @Test
  void aClaimInAnotherFormIsNotPassedOver() {
    String unproved = "\n(* [tiny] False. *)\nDefinition other : Prop := forall n : nat, n = 1.";
    assertThatThrownBy(() -> prove(STATEMENT + unproved, PROOF, EXAMPLE))
        .hasMessageContaining("Statements.v: a claim is not followed by");
  }

  @Test
  void aHypothesisOutsideASectionFails() {
    assertThatThrownBy(() -> prove(STATEMENT, "Hypothesis claim_holds : claim.", EXAMPLE))
        .hasMessageContainingAll("Coq refused Theorems.v", "local-declaration");
  }

  @Test
  void aRecursionThatNeverEndsFails() {
    String proof =
        "Unset Guard Checking. Fixpoint loop (n : nat) : claim := loop n."
            + " Definition claim_holds := loop 0.";
    assertThatThrownBy(() -> prove(STATEMENT, proof, EXAMPLE))
        .hasMessageContainingAll("not on the list", "Theorems.loop");
  }

  @Test
  void aProofOfSomethingElseFails() {
    assertThatThrownBy(() -> prove(STATEMENT, "Definition claim_holds := I.", EXAMPLE))
        .hasMessageContainingAll("Coq refused Audit.v", "claim_holds", "True");
  }

  @Test
  void anExampleMustMeetEveryHypothesis() {
    String contradictory = STATEMENT.replace("n = 1 ->", "n = 1 -> n = 2 ->");
    String partial = "Example claim_example : ~ (forall n, n = 1 -> False). eauto. Qed.";
    assertThatThrownBy(() -> prove(contradictory, PROOF, partial))
        .hasMessageContainingAll("Coq refused Audit.v", "claim_example");
  }

  @Test
  void aStatementMustNameItsClaim() {
    assertThatThrownBy(() -> prove(STATEMENT.replace("[tiny]", ""), PROOF, EXAMPLE))
        .hasMessage("Statements.v: claim names no claim in its comment");
  }

  private void prove(String statement, String proof, String example, Source... libraries)
      throws Exception {
    Source vacuity =
        CoqProofs.sources().stream()
            .filter(source -> source.name().equals("Vacuity.v"))
            .findFirst()
            .orElseThrow();
    List<Source> sources = new ArrayList<>(List.of(libraries));
    sources.addAll(
        List.of(
            vacuity,
            new Source("Statements.v", statement),
            new Source("Theorems.v", "Require Import Statements.\n" + proof),
            new Source("Examples.v", "Require Import Vacuity Statements.\n" + example)));
    CoqProofs.prove(sources, folder);
  }
}
