/** Ordinary words in the scripts whose clusters terminals measure in different ways. */
export const SCRIPTS = {
  Thai: "ทำงาน น้ำ ที่นี่",
  Lao: "ຄຳ ນ້ຳ ສະບາຍດີ",
  Khmer: "ខ្មែរ សួស្តី ភាសា",
  Myanmar: "မြန်မာ ကျေးဇူး စာ",
  Devanagari: "नमस्ते प्रश्न स्त्री",
  Bengali: "বাংলা স্বাগতম ক্ষমা",
  Tamil: "வணக்கம் மொழி தமிழ்",
  Telugu: "తెలుగు నమస్కారం స్త్రీ",
  Sinhala: "සිංහල ශ්\u200dරී ලංකා",
};

export const withoutSpaces = (text) => text.replaceAll(" ", "");
