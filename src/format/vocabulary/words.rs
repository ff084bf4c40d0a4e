//! The words that headings are made of, in lower case and without accents.
//!
//! Each list runs through English, Spanish, Portuguese, French, German, Italian, Romanian, Russian
//! and Chinese, and then Polish, Turkish, Ukrainian, Hungarian, Japanese, Indonesian and Czech.
//! A word may stand in several lists.

/// What a word adds to a heading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sense {
    State,
    Start,
    Accept,
    /// Accepting in an automaton, the target in a transition.
    End,
    Reject,
    Not,
    Alphabet,
    Symbol,
    Input,
    Output,
    Token,
    Transition,
    Function,
    Source,
    Target,
    /// Names a transition's symbol, but never an alphabet.
    Label,
    Count,
    Remark,
    Stack,
    Tape,
    /// Adds nothing, as `the` and `set of`.
    Filler,
    /// A plural, a case ending or a link in a compound. It cannot come first.
    Ending,
}

pub(super) const WORDS: [(Sense, &str); 22] = [
    (
        Sense::State,
        "state node vertex vertices estado nodo etat zustand zustande zustanden zustaende zustaenden \
         knoten stato stati stare stari starea starile состояни вершин 状态 狀態 \
         stan stany stanow durum durumu durumlar durumlari стан allapot allapotok 状態 stav stavy",
    ),
    (
        Sense::Start,
        "start starting first initial init begin beginning inicio inicial iniciales iniciais initiale \
         initiaux depart debut anfang iniziale iniziali inizio initiala начальн стартов начало \
         старт 初始 开始 起始 初态 始态 開始 初態 \
         poczatkowy poczatkowe startowy baslangic початков kezdo 初期 awal pocatecni",
    ),
    (
        Sense::Accept,
        "accept accepting accepted acceptance acceptor acceptable accepter terminal terminating \
         favorable goal aceita aceitar acepta aceptar accepte akzeptiert accetta \
         aceptacion aceptador aceptadores aceptado aceptante terminales aceitacao \
         aceitador aceite aceito terminais acceptant accepteur acceptation terminaux \
         akzeptierend akzeptierende akzeptierender akzeptanz accettante accettanti accettazione \
         terminali acceptare допускающ принимающ терминальн заключительн финальн 接受 接收 终止 终态 \
         终结 可接受 終止 終態 \
         akceptujacy akceptujace akceptujacych kabul заключн фінальн допускаюч приймаюч elfogado 受理",
    ),
    (
        Sense::End,
        "final last end ending finish finishing fin finale finales finais finaux ende finali finala \
         конечн конец 结束 最终 結束 最終 \
         koncowy koncowe koncowych bitis кінцев veg akhir koncovy",
    ),
    (
        Sense::Reject,
        "reject rejecting rejected dead trap sink rechazo muerto trampa rejeicao morto puits rejet \
         rejeita rechaza rechazado ablehnend ablehnende fang pozzo отвергающ тупиков 拒绝 死",
    ),
    (Sense::Not, "non not nao nicht не 非"),
    (
        Sense::Alphabet,
        "alphabet alpha sigma σ vocabulary alfabeto alfabet alfabetul алфавит 字母表 字母集 \
         alfabe alfabesi алфавіт abece アルファベット abeceda",
    ),
    (
        Sense::Symbol,
        "symbol sym letter char character event simbolo letra caracter caractere caracteres evento \
         symbole lettre evenement zeichen buchstabe buchstaben ereignis simboli lettera lettere \
         carattere caratteri simbol simboluri символ букв событи 符号 字符 字母 事件 符號 \
         znak znaki sembol semboller 記号",
    ),
    (
        Sense::Input,
        "input entrada entree eingabe ingresso intrare вход входн 输入 輸入 \
         wejscie wejsciowy girdi giris вхід вхідн bemenet 入力",
    ),
    (
        Sense::Output,
        "output out emit salida saida sortie ausgabe uscita uscite iesire выход выходн 输出 輸出 \
         wyjscie cikti cikis вихід вихідн kimenet 出力",
    ),
    (Sense::Token, "token лексем 记号"),
    (
        Sense::Transition,
        "transition trans transfer outgoing adjacency \
         tfunc delta δ edge arc link move rule production prog transicion transiciones \
         regla arista movimiento transicao transicoes regra aresta regle arete ubergang ubergange \
         uebergang uebergange uebergaenge uberfuhrung ueberfuehrung transitionen regel regeln kante \
         kanten transizione transizioni regola regole archi tranzitie tranzitii tranzitiile reguli \
         переход правил 转移 转换 迁移 变迁 规则 轉移 轉換 \
         przejscie przejscia przejsc gecis gecisler gecisleri перехід atmenet atmenetek 遷移 \
         transisi prechod prechody",
    ),
    (
        Sense::Function,
        "function func fn table map mapping matrix relation funcion funciones tabla matriz funcao \
         funcoes tabela fonction tableau matrice funktion tabelle funzione tabella functie functia \
         функци таблиц 函数 映射 表 函數 \
         funkcja fonksiyonu tablosu функці",
    ),
    (
        Sense::Source,
        "from source src origin current cur curr present old origen desde actual origem atual \
         origine depuis partida courant actuel von quelle aktuell aktueller da sorgente corrente partenza \
         sursa из откуда текущ исходн 当前 源 现态 从 起点 \
         skad kaynak mevcut звідки поточн",
    ),
    (
        Sense::Target,
        "to target dst dest destination next new goto successor destino hacia hasta siguiente \
         proximo para seguinte novo vers cible arrivee suivant nach ziel folge nachster naechster \
         destinazione prossimo successivo arrivo destinatie куда следующ целев 目标 下一 下一个 次态 \
         到 终点 \
         dokad nastepny hedef sonraki куди наступн",
    ),
    (
        Sense::Label,
        "label on read reading trigger with via by upon when condition etiqueta con lee rotulo com \
         lectura leer leyendo leitura lendo etiquette avec lisant mit bei liest etichetta \
         legge метка по 条件 标签",
    ),
    (
        Sense::Count,
        "number num nr nb no n count total size numero cantidad quantidade qtd nombre anzahl numar \
         количество число 数 数量 个数 数目",
    ),
    (
        Sense::Remark,
        "name title description desc comment note remark meaning explanation author version date regex regexp \
         nombre titulo descripcion comentario nota significado autor nome descricao observacao \
         observacoes nom titre commentaire remarque titel beschreibung kommentar bemerkung \
         bedeutung titolo descrizione commento имя название описание комментари примечани 名称 名字 \
         描述 说明 备注 注释 含义",
    ),
    (
        Sense::Stack,
        "stack push pop pila pilha pile keller stapel stiva стек магазин магазинн 栈 堆栈",
    ),
    (Sense::Tape, "tape blank cinta fita branco ruban bande band nastro banda лент 纸带 空白"),
    (
        Sense::Filler,
        "the of is are an at all set list array dataarray id finite define enter \
         conjunto lista de del los las el la es do dos das \
         ensemble liste des du les menge der die insieme degli dei di della multime multimea \
         множество список набор 集 集合 的 有限 有穷 列表 \
         是否 是 为 zbior kumesi множина",
    ),
    (Sense::Ending, "s d l st а е и й ы я ая ие ий их ов ое ой ые ый ых ей ее і ів"),
];

pub(super) const YES: &str =
    "yes y true si sim oui ja vero verdadero verdadeiro vrai wahr да 是 tak evet так";
pub(super) const NO: &str = "no n false nao non nein falso faux falsch нет 否 nie hayir ні";
