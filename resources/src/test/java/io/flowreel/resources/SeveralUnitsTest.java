package io.flowreel.resources;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class SeveralUnitsTest extends Scripted {
    @Test
    void allOrNoneHoldsNothingWhileItWaitsAndDoesNotBlockOthers() {
        ResourceStore rooms = store("r", 1);
        ResourceStore nurses = store("n", 1);
        patient(0, 5, p -> nurses.request(p, "triage"));
        patient(1, 2, p -> rooms.request(p, "exam").and(nurses));
        patient(2, 1, p -> rooms.request(p, "rest"));
        assertThat(uses(20)).containsExactly("1 n1 0-5", "3 r1 2-3", "2 n1 5-7", "2 r1 5-7");
        assertThat(rows("resource_use")).endsWith("5 exam_n_begins 1", "5 exam_begins 1");
    }

    @Test
    void unitsReturnedTogetherGoToTheBestWaiterOfAll() {
        ResourceStore rooms = store("r", 1);
        ResourceStore nurses = store("n", 1);
        patient(0, 5, p -> rooms.request(p, "exam").and(nurses));
        patient(1, 1, p -> nurses.request(p, "swap").and(rooms));
        patient(2, 1, p -> nurses.request(p, "triage"));
        assertThat(uses(20)).endsWith("2 r1 5-6", "2 n1 5-6", "3 n1 6-7");
    }

    @Test
    void theFirstFreeOfSeveralStoresIsTaken() {
        ResourceStore beds = store("b", 1);
        ResourceStore trolleys = store("t", 1);
        patient(0, 9, p -> beds.request(p, "stay").or(trolleys));
        patient(1, 3, p -> beds.request(p, "stay").or(trolleys));
        patient(2, 9, p -> beds.request(p, "stay").or(trolleys));
        assertThat(uses(20)).containsExactly("1 b1 0-9", "2 t1 1-4", "3 t1 4-13");
    }

    @Test
    void aRequestWaitsForAUnitThatFits() {
        ResourceStore doctors = store("d", 2);
        at(0, patient -> {
            CustomResource first;
            try (var claim = doctors.seize(patient, "visit")) {
                first = claim.unit();
                patient.hold(1);
            }
            patient.hold(2);
            try (var claim =
                    doctors.request(patient, "review").where(first::equals).await()) {
                patient.hold(1);
            }
        });
        patient(2, 4, p -> doctors.request(p, "visit").where(doctor -> doctor.id() == 1));
        assertThat(uses(20)).containsExactly("1 d1 0-1", "2 d1 2-6", "1 d1 6-7");
    }

    @Test
    void theOnlySkilledUnitIsKeptForTheNeedThatAsksForIt() {
        ResourceStore nurses = new ResourceStore(sim, "n")
                .populateStore(1, Map.of("skill", "burns"))
                .populateStore(1);
        patient(0, 1, p -> nurses.request(p, "dress").and(nurses).where(nurse -> nurse.has("skill", "burns")));
        assertThat(uses(20)).containsExactly("1 n1 0-1", "1 n2 0-1");
    }

    @Test
    void oneUnitOfAClaimCanBeGivenBackEarly() {
        ResourceStore rooms = store("r", 1);
        ResourceStore nurses = store("n", 1);
        at(0, patient -> {
            try (var claim = rooms.request(patient, "infusion").and(nurses).await()) {
                patient.hold(2);
                nurses.put(claim.units().get(1));
                patient.hold(6);
            }
        });
        assertThat(uses(20)).containsExactly("1 n1 0-2", "1 r1 0-8");
    }
}
