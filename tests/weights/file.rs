//! OpenFst's binary, put together by hand. Nothing here shares code with dfamin.

pub const REJECTS: f32 = f32::INFINITY;

/// Input, output, weight and target.
pub type Arc = (i32, i32, f32, i32);

/// Symbols and their numbers.
pub type Table = Vec<(&'static [u8], i64)>;

#[derive(Clone, Debug)]
pub struct File {
    pub kind: &'static str,
    pub arc_type: &'static str,
    pub is_aligned: bool,
    pub properties: u64,
    pub start: i64,
    /// What the header claims, if that is not the truth.
    pub claimed_states: Option<i64>,
    pub tables: [Option<Table>; 2],
    /// Each with its final weight.
    pub states: Vec<(f32, Vec<Arc>)>,
}

impl File {
    pub fn new(states: Vec<(f32, Vec<Arc>)>) -> Self {
        Self {
            kind: "vector",
            arc_type: "standard",
            is_aligned: false,
            properties: 3,
            start: 0,
            claimed_states: None,
            tables: [None, None],
            states,
        }
    }

    /// A weighted transducer with a table for each side, whose numbers are in no order.
    pub fn sample() -> Self {
        let states = vec![
            (REJECTS, vec![(3, 40, 0.5, 1), (7, 0, 1.5, 2)]),
            (2.0, vec![(3, 9, 0.0, 1)]),
            (0.25, vec![(3, 9, 0.0, 2)]),
        ];
        let inputs = vec![(&b"<eps>"[..], 0), (b"a", 7), (b"unused", 5), (b"b", 3)];
        let outputs = vec![(&b"<eps>"[..], 0), (b"b", 9), ("año".as_bytes(), 40)];
        Self { tables: [Some(inputs), Some(outputs)], ..Self::new(states) }
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        fn string(bytes: &mut Vec<u8>, text: &[u8]) {
            bytes.extend((text.len() as i32).to_le_bytes());
            bytes.extend(text);
        }
        let is_const = self.kind == "const";
        let mut bytes = vec![0xD6, 0xFD, 0xB2, 0x7E];
        string(&mut bytes, self.kind.as_bytes());
        string(&mut bytes, self.arc_type.as_bytes());
        let flags = i32::from(self.tables[0].is_some()) + 2 * i32::from(self.tables[1].is_some());
        let marks = if self.is_aligned { [1, flags + 4] } else { [2, flags] };
        bytes.extend(marks.into_iter().flat_map(i32::to_le_bytes));
        let arc_count = self.states.iter().filter(|_| is_const).map(|it| it.1.len() as i64).sum();
        let state_count = self.claimed_states.unwrap_or(self.states.len() as i64);
        let fields = [self.properties as i64, self.start, state_count, arc_count];
        bytes.extend(fields.into_iter().flat_map(i64::to_le_bytes));
        for table in self.tables.iter().flatten() {
            bytes.extend([0x74, 0xFB, 0xB2, 0x7E]);
            string(&mut bytes, b"words.txt");
            bytes.extend([100, table.len() as i64].into_iter().flat_map(i64::to_le_bytes));
            for (symbol, number) in table {
                string(&mut bytes, symbol);
                bytes.extend(number.to_le_bytes());
            }
        }
        let align = |bytes: &mut Vec<u8>| {
            bytes.resize(bytes.len().next_multiple_of(if self.is_aligned { 16 } else { 1 }), 0);
        };
        align(&mut bytes);
        let mut arcs = Vec::new();
        for (weight, row) in &self.states {
            bytes.extend(weight.to_le_bytes());
            if is_const {
                let fields = [arcs.len() as u32 / 16, row.len() as u32, 0, 0];
                bytes.extend(fields.into_iter().flat_map(u32::to_le_bytes));
            } else {
                bytes.extend((row.len() as i64).to_le_bytes());
            }
            for &(input, output, weight, target) in row {
                let fields = [input, output, weight.to_bits().cast_signed(), target];
                (if is_const { &mut arcs } else { &mut bytes })
                    .extend(fields.into_iter().flat_map(i32::to_le_bytes));
            }
        }
        align(&mut bytes);
        bytes.extend(arcs);
        bytes
    }
}
