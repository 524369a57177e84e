package io.flowreel.files.internal.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderFinderTest {
    /** Each has its lines between slashes with spaces, and a star before its header. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "*Spell,Phase,State,TS / 1,start,complete,09:00 / 1,end,complete,09:30",
                "*Spell,Phase,State,TS / a,start,complete,pending / b,end,complete,09:30 / c,start,open,09:40",
                "*Spell,Phase,State,TS / a,scan,open,09:00 / b,start,end, / c,scan,open,09:40",
                "*Spell,A,B,C,TS / a,start,end,complete,09:00 / b,x,y,z,09:30",
                "Theatre list,,, / Run by,Informatics,, / *CaseNo,Room,InTS,OutTS / 1,A,08:00,09:00",
                "Trust,Site,Restricted / *CaseNo,Room,InTS,OutTS / 1,A,08:00,09:00 / 2,B,08:10,09:10",
                "From,2031-05-01,To,2031-05-31 / *CaseNo,Room,InTS,OutTS / 1,A,08:00,09:00 / 2,B,08:10,09:10",
                "Start,End / 2031-05-01,2031-05-31 / *CaseNo,Room,InTS,OutTS / 1,A,08:00,09:00",
                "Who,,Arrival,,Exit, / *Ref,Sex,Day,Hour,Day2,Hour2 / a,F,6 May 2031,08:00,7 May 2031,09:00",
                "*Ref,Ward,InTS / Reference,Name of ward,When admitted / 1,Elm,08:00 / 2,Oak,09:00",
                "*Ref,Ward,InTS / 1,Elm,08:00 / 2,Oak,09:00 / Ref,Ward,InTS / 3,Elm,10:00",
                "*,Ref,Ward,InTS / 0,a,Elm,08:00 / 1,b,Oak,09:00",
                "*Ref,Ward,InTS,2030,2031 / a,Elm,08:00,1,2 / b,Oak,09:00,3,4",
                "Ward report / *Ref,InTS / a,08:00 / b,09:00",
                "Printed,by,someone,today / *patient,event,time / a,b,soon",
                "Ward report / *Ref,Ward,Sex / a,Elm,F / b,Oak,M"
            })
    void theHeaderIsFoundWhateverItsHeadings(String sheet) {
        String header = sheet.replaceFirst(".*\\*", "").replaceFirst(" / .*", "");
        for (String separator : new String[] {",", ";"}) {
            String text = sheet.replace("*", "").replace(" / ", "\n").replace(",", separator);
            assertThat(Read.rows(text).get(0)).isEqualTo(header.replace(',', '|'));
        }
    }
}
