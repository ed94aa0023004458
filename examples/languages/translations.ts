import type { Words } from "triptych-ui";

export interface Translation {
  /** The language's name for itself. */
  readonly name: string;
  readonly locale: string;
  readonly direction: "ltr" | "rtl";
  /** The app's own text. */
  readonly text: Readonly<
    Record<"title" | "intro" | "name" | "day" | "guests" | "seat" | "inside" | "garden" | "remind" | "booked", string>
  >;
  /** The words of the widgets that this form uses. */
  readonly words: Partial<Words>;
}

export const ARABIC: Translation = {
  name: "العربية",
  locale: "ar-EG",
  direction: "rtl",
  text: {
    title: "حجز طاولة",
    intro: "مرحبًا بكم في مطعم Triptych! املأ هذا النموذج، وسنحتفظ بطاولتك لمدة ١٥ دقيقة بعد الموعد (دون أي رسوم).",
    name: "الاسم",
    day: "التاريخ",
    guests: "عدد الضيوف",
    seat: "المكان",
    inside: "في الداخل",
    garden: "في الحديقة",
    remind: "أرسل تذكيرًا",
    booked: "تم الحجز",
  },
  words: {
    submit: "احجز",
    submitting: "جارٍ الإرسال",
    required: "هذا الحقل مطلوب",
    formIssue: ({ code, message }) => (code === "custom" ? message : "القيمة غير صالحة"),
    increase: "زيادة",
    decrease: "إنقاص",
    calendar: "التقويم",
    previousMonth: "الشهر السابق",
    nextMonth: "الشهر التالي",
    dateParts: { year: "سنة", month: "شهر", day: "يوم" },
  },
};

const HINDI: Translation = {
  name: "हिन्दी",
  locale: "hi-IN",
  direction: "ltr",
  text: {
    title: "टेबल बुक करें",
    intro: "Triptych रेस्टोरेंट में आपका स्वागत है! यह फ़ॉर्म भरें। हम तय समय के बाद 15 मिनट तक आपकी टेबल निःशुल्क सुरक्षित रखेंगे।",
    name: "नाम",
    day: "तारीख़",
    guests: "अतिथियों की संख्या",
    seat: "स्थान",
    inside: "अंदर",
    garden: "बगीचे में",
    remind: "याद दिलाएँ",
    booked: "बुकिंग हो गई",
  },
  words: {
    submit: "बुक करें",
    submitting: "भेजा जा रहा है",
    required: "यह आवश्यक है",
    formIssue: ({ code, message }) => (code === "custom" ? message : "यह मान्य नहीं है"),
    increase: "बढ़ाएँ",
    decrease: "घटाएँ",
    calendar: "कैलेंडर",
    previousMonth: "पिछला महीना",
    nextMonth: "अगला महीना",
    dateParts: { year: "वर्ष", month: "माह", day: "दिन" },
  },
};

const THAI: Translation = {
  name: "ไทย",
  locale: "th-TH",
  direction: "ltr",
  text: {
    title: "จองโต๊ะ",
    intro: "ยินดีต้อนรับสู่ร้าน Triptych กรุณากรอกแบบฟอร์มนี้ เราจะสำรองโต๊ะไว้ให้ท่านอีก 15 นาทีหลังเวลานัดโดยไม่มีค่าใช้จ่ายเพิ่มเติม",
    name: "ชื่อ",
    day: "วันที่",
    guests: "จำนวนแขก",
    seat: "ที่นั่ง",
    inside: "ในร้าน",
    garden: "ในสวน",
    remind: "ส่งคำเตือน",
    booked: "จองสำเร็จแล้ว",
  },
  words: {
    submit: "จอง",
    submitting: "กำลังส่ง",
    required: "จำเป็นต้องกรอก",
    formIssue: ({ code, message }) => (code === "custom" ? message : "ค่าไม่ถูกต้อง"),
    increase: "เพิ่ม",
    decrease: "ลด",
    calendar: "ปฏิทิน",
    previousMonth: "เดือนก่อนหน้า",
    nextMonth: "เดือนถัดไป",
    dateParts: { year: "ปปปป", month: "ดด", day: "วว" },
  },
};

const JAPANESE: Translation = {
  name: "日本語",
  locale: "ja-JP",
  direction: "ltr",
  text: {
    title: "お席のご予約",
    intro:
      "レストラン「Triptych」へようこそ。フォームにご記入ください。お席は、ご予約の時刻から15分間（無料で）お取りします。",
    name: "お名前",
    day: "日付",
    guests: "人数",
    seat: "お席",
    inside: "店内",
    garden: "テラス",
    remind: "リマインダー",
    booked: "ご予約を承りました",
  },
  words: {
    submit: "予約する",
    submitting: "送信中",
    required: "必須です",
    formIssue: ({ code, message }) => (code === "custom" ? message : "値が正しくありません"),
    increase: "増やす",
    decrease: "減らす",
    calendar: "カレンダー",
    previousMonth: "前の月",
    nextMonth: "次の月",
    dateParts: { year: "年", month: "月", day: "日" },
  },
};

export const TRANSLATIONS: readonly Translation[] = [ARABIC, HINDI, THAI, JAPANESE];
