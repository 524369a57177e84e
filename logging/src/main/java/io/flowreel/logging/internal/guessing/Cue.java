package io.flowreel.logging.internal.guessing;

import java.util.regex.Pattern;

/** What a word in a heading suggests. Words are in lower case, with no accents. */
enum Cue {
    ID("id|ids|identifier|no|nr|num|nbr|number|key|ref|reference|code|guid|uuid|sk"),
    VISIT(
            "visit|spell|encounter|enc|attendance|admission|hadm|stay|icustay|case|csn|trace|fall|atendimento|sejour|opname"),
    /** Something that a patient has one or more of, and that may be part of a visit. */
    EPISODE(
            "episode|episodio|appointment|appt|exam|incident|call|account|accession|operation|surgery|referral|order|ticket|token|record"),
    PERSON("patients?|pat|pt|subject|person|mrn|nhs|chi|urn|customer|client|entity|paciente|paziente|patienten|member"),
    NAME("name|surname|forename|firstname|lastname"),

    ACTIVITY(
            "activity|activities|event|task|step|stage|action|phase|handling|aktivitat|activiteit|activite|actividad|atividade"),
    PLACE("ward|careunit|wardid|unit|department|dept|location|loc|area|zone|station|abteilung|afdeling"),
    KIND_OF_CARE(
            "service|specialty|speciality|procedure|process|treatment|clinic|status|state|eventtype|type|description"),
    /** Marks a column that is about a step's surroundings, not the step. */
    ELSEWHERE(
            "admission|admit|discharge|source|from|prev|previous|next|first|last|referral|destination|origin|home|count|flag"),
    ROOM("room|theatre|theater|suite|bed|bay|cubicle|chair|scanner|machine|or|ot|sala|salle|saal|counter|desk|server"),
    STAFF(
            "resource|staff|nurse|doctor|dr|clinician|physician|provider|surgeon|employee|user|operator|technologist|technician|therapist|practitioner|performer|worker|agent"),
    CATEGORY("type|class|category|group|role|grade|status|specialty|speciality|count|level"),

    TIME(
            "time|times|timestamp|datetime|date|stamp|ts|dt|dttm|dtm|dtime|tm|at|on|of|utc|local|hhmm|zeit|datum|uhrzeit|tijd|heure|fecha|hora|horario|dia|data|ora|de|du|da|di"),
    START("start|started|starting|begin|begins|began|in|from|beginn|debut|inicio|inizio"),
    END(
            "end|ended|ending|finish|finished|finali[sz]ed|stop|stopped|complete|completed|completion|out|to|until|ende|einde|eind|fin|fim|fine"),
    ARRIVE(
            "arriv\\w*|arr|admit\\w*|admission|admi|adm|entry|enter\\w*|checkin|regist\\w*|present\\w*|attend\\w*|aufnahme|ankunft|opname|entree|entrada|ingres?o?|llegada|chegada"),
    LEAVE(
            "depart|departed|departure|dep|disch\\w*|dis|dc|left|leave|leaving|exit\\w*|checkout|release\\w*|entlass\\w*|ontslag|sortie|salida|saida|alta|egreso"),
    READY("enabled?|enablement|ready|queued?|requested|request|ordered|order|arriv\\w*|available"),
    /** What happens after a wait, rather than at the end of a stay. */
    SEEN("seen|triage\\w*|assess\\w*|called|consult\\w*|treat\\w*|doctor|physician|provider|appointment|appt"),
    /** A time that says nothing of where the person was. */
    NO_STEP(
            "\\w*birth\\w*|dob|born|death|dod|died|created?|creation|updated?|modified|extract\\w*|load(ed)?|import(ed)?|export(ed)?|insert(ed)?|snapshot|coded|geburt\\w*|naissance|nacimiento|nascimento|defunc\\w*|obito|deces"),
    PLANNED(
            "sched\\w*|plan|planned|book\\w*|expected|estimated?|est|due|target|deadline|breach|slot|tci|intended|proposed|predicted|appointment|appt|geplant\\w*"),
    /** A time that begins a pathway, but comes before a visit. */
    BEFOREHAND("order|ordered|request|requested|referral|referred|onset|injury|listed"),

    LENGTH("duration|dur|length|los|elapsed|spent|dauer|duree|duracion"),
    WAIT("wait\\w*|response|delay\\w*|turnaround|tat|lag"),
    NO_LENGTH("age|week|weekday|month|year|day|hour|since|ago|avg|average|mean|score|bucket|band|id"),
    SECONDS("seconds|secs?"),
    MINUTES("minutes|mins?"),
    HOURS("hours|hrs?"),
    DAYS("days|nights"),
    WEEKS("weeks|wks");

    private final Pattern words;

    Cue(String words) {
        this.words = Pattern.compile(words);
    }

    boolean matches(String word) {
        return words.matcher(word).matches();
    }
}
