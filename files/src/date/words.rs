//! The words in a date, in the languages that spreadsheets most often write them in.

/// English, German, French, Spanish, Italian, Portuguese, Dutch, Swedish, Danish with Norwegian, Finnish, Polish, Czech,
/// Turkish and Russian, each without its accents. A slash parts two forms of one name.
const MONTHS: [&str; 14] = [
    "january february march april may june july august september october november december",
    "januar/janner februar marz/maerz/mrz april mai juni juli august september oktober november dezember",
    "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre",
    "enero febrero marzo abril mayo junio julio agosto septiembre/setiembre octubre noviembre diciembre",
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
    "janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro",
    "januari februari maart/mrt april mei juni juli augustus september oktober november december",
    "januari februari mars april maj juni juli augusti september oktober november december",
    "januar februar marts april maj juni juli august september oktober november december/desember",
    "tammikuuta helmikuuta maaliskuuta huhtikuuta toukokuuta kesakuuta heinakuuta elokuuta syyskuuta lokakuuta \
        marraskuuta joulukuuta",
    "stycznia/styczen lutego/luty marca/marzec kwietnia/kwiecien maja czerwca/czerwiec lipca/lipiec \
        sierpnia/sierpien wrzesnia/wrzesien pazdziernika listopada grudnia/grudzien",
    "ledna/leden unora brezna/brezen dubna/duben kvetna/kveten cervna/cerven cervence/cervenec srpna/srpen zari \
        rijna/rijen listopadu prosince/prosinec",
    "ocak subat mart nisan mayis haziran temmuz agustos eylul ekim kasim aralik",
    "января/январь февраля/февраль марта апреля/апрель мая/май июня/июнь июля/июль августа сентября/сентябрь \
        октября/октябрь ноября/ноябрь декабря/декабрь",
];

/// From Monday.
const WEEKDAYS: [&str; 14] = [
    "monday tuesday wednesday thursday friday saturday sunday",
    "montag dienstag mittwoch donnerstag freitag samstag/sonnabend sonntag",
    "lundi mardi mercredi jeudi vendredi samedi dimanche",
    "lunes martes miercoles jueves viernes sabado domingo",
    "lunedi martedi mercoledi giovedi venerdi sabato domenica",
    "segunda terca quarta quinta sexta sabado domingo",
    "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
    "mandag tisdag onsdag torsdag fredag lordag sondag",
    "mandag tirsdag onsdag torsdag fredag lordag sondag",
    "maanantaina tiistaina keskiviikkona torstaina perjantaina lauantaina sunnuntaina",
    "poniedzialek wtorek sroda czwartek piatek/pt sobota niedziela",
    "pondeli utery streda ctvrtek patek sobota nedele",
    "pazartesi/pzt sali carsamba persembe cuma cumartesi/cmt pazar",
    "понедельник/пн вторник среда четверг/чт пятница/пт суббота/сб воскресенье/вс",
];

/// What stands between the parts, as in "the 1st of March", "31 de marzo de 2025" and "2025年3月31日".
const FILLERS: &str = "st nd rd th the of at de del feira den der um er le a r г года 年 月 日 년 월 일";

const ACCENTED: &str = "àáâãäåąçčćďèéêëęěğìíîïıłńňñòóôõöøřśšşťùúûüůýźżž";
const UNACCENTED: &str = "aaaaaaacccdeeeeeegiiiiilnnnoooooorssstuuuuuyzzz";

/// In lower case and without accents, as the lists have it.
pub fn plain(word: &str) -> String {
    let unaccented = |letter: char| {
        let place = (!letter.is_ascii()).then(|| ACCENTED.chars().position(|accented| accented == letter)).flatten();
        place.and_then(|place| UNACCENTED.chars().nth(place)).unwrap_or(letter)
    };
    word.chars().flat_map(char::to_lowercase).filter(|letter| letter.is_alphabetic()).map(unaccented).collect()
}

pub fn is_filler(word: &str) -> bool {
    FILLERS.split(' ').any(|filler| filler == word)
}

/// A whole name, or three letters or more that start one month's name and no other's. English comes first.
pub fn month(word: &str) -> Option<i8> {
    let only_one = |languages: &[&str], is_meant: &dyn Fn(&str) -> bool| {
        let names = languages.iter().flat_map(|language| language.split(' ').zip(1..=12));
        let mut months = names.filter(|(forms, _)| forms.split('/').any(is_meant)).map(|(_, month)| month);
        months.next().filter(|first| months.all(|other| other == *first))
    };
    word.chars().nth(2)?;
    only_one(&MONTHS[..1], &|name| name.starts_with(word))
        .or_else(|| only_one(&MONTHS, &|name| name == word))
        .or_else(|| only_one(&MONTHS, &|name| name.starts_with(word)))
}

/// Whether it is that day's name in any language, or two letters or more that start it. Monday is 0.
pub fn names_weekday(word: &str, weekday: usize) -> bool {
    let mut names = WEEKDAYS.iter().filter_map(|language| language.split(' ').nth(weekday));
    word.chars().nth(1).is_some() && names.any(|forms| forms.split('/').any(|name| name.starts_with(word)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_name_in_the_lists_is_its_own_month() {
        assert_eq!(ACCENTED.chars().count(), UNACCENTED.len());
        assert!(WEEKDAYS.iter().all(|language| language.split(' ').count() == 7));
        for language in MONTHS {
            let read = language.split(' ').map(|forms| forms.split('/').map(month).min().flatten());
            assert!(read.eq((1..=12).map(Some)), "{language}");
        }
        assert_eq!(["jui", "ju", "juil", "mar"].map(month), [None, None, Some(7), Some(3)]);
    }
}
