# Translated by a language model.
strings:
  home: 문서
  skip: 본문으로 건너뛰기
  menu: 메뉴
  close: 닫기
  navigation: 탐색
  pages: 페이지
  sections: 섹션
  contents: 이 페이지의 내용
  breadcrumbs: 현재 위치
  pager: 이전 및 다음 페이지
  previous: 이전
  next: 다음
  pause: 일시 정지
  all_pages: 전체 <count>개 페이지
  more: 더 보기
  color_mode: 밝은 테마와 어두운 테마 전환
  credit: Composer로 제작
  edit: 이 페이지 편집
  last_updated: 마지막 업데이트
  enlarge: 이미지 전체 보기
  draft: 초안
  not_found: 페이지를 찾을 수 없습니다
  not_found_text: 이 주소에는 페이지가 없습니다. 페이지가 이동되었거나 링크가 잘못되었을 수 있습니다.
  to_home: 시작 페이지로 이동
  details: 세부 정보
  dates: 날짜
  book_contents: 목차
  download: "<format> 형식으로 다운로드"
  terms: 찾아보기
  see: "참조:"
  page_number: "<number>페이지"
  language: 언어
  untranslated: 이 페이지는 아직 번역되지 않았습니다.
  version: 버전
  other_version: "<version> 버전의 문서를 보고 있습니다."
  to_version: "<version> 버전으로 이동"
  search: 검색
  search_results: 검색 결과
  search_busy: 검색 중…
  search_none: “<query>” 검색 결과가 없습니다
  search_one: “<query>” 검색 결과 1개
  search_many: “<query>” 검색 결과 <count>개
  search_all: 모든 결과 보기
  search_more: 결과 더 보기
  search_failed: 검색 색인을 불러오지 못했습니다. 연결을 확인하고 다시 시도하세요.
  search_hint: 페이지 위쪽의 검색창에 입력하세요.
  search_needs_script: 검색하려면 JavaScript가 필요합니다. JavaScript를 켜거나 탐색 메뉴를 이용하세요.
  note: 참고
  tip: 팁
  important: 중요
  warning: 경고
  caution: 주의
  danger: 위험
  task_done: 완료
  task_open: 미완료
  copy: 코드 복사
  copied: 복사됨
  notes: 주석
  note_back: 참조 <number>번으로 돌아가기
  speaker_view: 발표자 보기
  parameters: 매개변수
  type_parameters: 타입 매개변수
  returns: 반환값
  yields: 생성값
  receives: 수신값
  raises: 예외
  warns: 경고
  examples: 예제
  see_also: 함께 보기
  default: 기본값
  required: 필수
  deprecated: 사용 중단
  read_only: 읽기 전용
  write_only: 쓰기 전용
  bases: 기반 클래스
  inherited: 상속 출처
  source: 소스 코드
  used_in: 사용되는 곳
  modules: 모듈
  classes: 클래스
  functions: 함수
  methods: 메서드
  attributes: 속성
  types: 타입
  operations: 작업
  schemas: 스키마
  servers: 서버
  authentication: 인증
  request: 요청
  request_body: 요청 본문
  responses: 응답
  headers: 헤더
  allowed_values: 허용되는 값
  one_of: 다음 중 하나
  send: 보내기
  output: 출력
  notebook: 노트북 다운로드
  categories: 카테고리
  archive: 보관함
  authors: 작성자
  read_more: 계속 읽기
  minutes: <count>분 분량
  feed: 피드
  newer: 다음 글
  older: 이전 글
  page_elsewhere: 읽고 있던 페이지가 이 버전에는 없습니다.
  references: 참고 문헌

readtime:
  display: "*읽는 시간: <word>단어, <time>분*"
redirect:
  title: "새 주소: <link>"
  display: "**이 페이지는 다음 주소로 이동했습니다: <link>**"
metainfo:
  "null": "*(없음)*"
metalist:
  author:
    title: 작성자
    display: "*작성자: <|>, <|>*"
  tags:
    title: 태그
    display: "*태그: <|>, <|>*"
library:
  digest:
    title: 최근 업데이트
    permalink: "*(전체 페이지 보기)*"
  sitemap:
    title: 사이트맵
